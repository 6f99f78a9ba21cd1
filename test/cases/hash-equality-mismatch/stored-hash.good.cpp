#include <functional>
#include <string>
#include <unordered_set>

struct Word {
    std::string text;
    std::size_t code = 0;
    bool operator==(const Word& o) const { return text == o.text; }
};

struct WordHash {
    std::size_t operator()(const Word& w) const { return w.code; }
};

Word makeWord(const std::string& text) { return {text, std::hash<std::string>()(text)}; }

int main() {
    std::unordered_set<Word, WordHash> words{makeWord("elm")};
}
