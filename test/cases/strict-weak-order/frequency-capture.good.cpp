#include <algorithm>
#include <string>
#include <unordered_map>

std::string byFrequency(std::string text) {
    std::unordered_map<char, int> count;
    for (char c : text) ++count[c];
    auto often = [&count](char a, char b) { return count[a] > count[b] || (count[a] == count[b] && a < b); };
    std::sort(text.begin(), text.end(), often);
    return text;
}

int main() { return byFrequency("banana").empty(); }
