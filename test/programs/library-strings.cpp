#include <bits/stdc++.h>
using namespace std;

int main() {
    string s = "hello world", t(3, 'x'), u(s, 6), w(s.begin(), s.begin() + 4), z{'a', 'b'};
    cout << t << u << w << z << string("abcdef", 3) << string(s.rbegin(), s.rend()) << '\n';
    cout << s.find('o') << ' ' << s.rfind("o") << ' ' << s.find("zz") << ' ' << s.find_first_of("wr", 7) << ' '
         << s.find_last_not_of("dl") << ' ' << (int)s.find('q') << ' ' << (s.find("") != string::npos) << '\n';
    s.insert(5, ",").insert(0, 2, '>').append("!!", 1).replace(2, 1, "J");
    s.insert(s.begin(), '[');
    cout << *s.erase(s.begin() + 1) << s.erase(1, 1) << ' ' << s.substr(3, 4) << s.compare("[Jellx") << '\n';
    s += 65;
    s = 'c' + s + "!" + t + '?';
    s[0] ^= 32;
    s.back()++;
    cout << s << s.size() << s.starts_with("C[") << (s < "D") << ("C" <= s) << '\n';
    string big;
    for (int i = 0; i < 100; i++) {
        big += char('a' + i % 26);
        if (i % 7 == 0) big.pop_back();
        if (i % 20 == 0) cout << big.capacity() << ' ';
    }
    reverse(big.begin(), big.end());
    big.resize(90, '.');
    cout << big << big.substr(80) << '\n';
    try {
        s.substr(99);
    } catch (const out_of_range& e) {
        cout << e.what() << '\n';
    }
    try {
        s.at(99);
    } catch (const exception& e) {
        cout << e.what() << '\n';
    }
    try {
        stoi("x");
    } catch (const invalid_argument& e) {
        cout << e.what() << '\n';
    }
    try {
        stoi("99999999999");
    } catch (const out_of_range& e) {
        cout << e.what() << '\n';
    }
    size_t used;
    cout << stoi(" -12ab", &used) << used << stoll("ff", nullptr, 16) << ' ' << stod("1e-3") << ' ' << stoul("-1")
         << ' ' << to_string(2.5) << to_string(-7LL) << to_string('a') << atoi("42x") << atof("1.5") << '\n';
    string_view v = u;
    v.remove_prefix(1);
    cout << v << v.substr(1, 2) << v.size() << (v == "orld") << string(v) << v.find('l') << "lit"s.size() << "sv"sv
         << '\n';
    char buffer[32] = "a,b;;c", other[8];
    for (char* p = strtok(buffer, ",;"); p; p = strtok(nullptr, ",;")) cout << p << '|';
    strcpy(buffer, "abc"), strcat(buffer, "def"), strncpy(other, buffer, 8);
    cout << strlen(other) << (strcmp(buffer, "abd") < 0) << strchr(buffer, 'c') << strstr(buffer, "de") - buffer
         << '\n';
    cout << (char)toupper('a') << tolower('Q') << isalpha('a') << isdigit('1') << isspace(' ') << isupper('a') << '\n';
    string moved = move(big);
    cout << big.size() << ' ' << moved.size() << '\n';
}
