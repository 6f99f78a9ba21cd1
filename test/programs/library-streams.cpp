#include <bits/stdc++.h>
using namespace std;

ostream& tab(ostream& out) { return out << '\t'; }
int main() {
    cout << setw(6) << 42 << left << setw(6) << -42 << '|' << internal << setfill('0') << setw(6) << -42 << right
         << setfill(' ') << '\n';
    cout << hex << 255 << ' ' << showbase << uppercase << -1 << ' ' << oct << 8 << dec << noshowbase << nouppercase
         << tab << 9 << '\n';
    cout << 1e6 << ' ' << 123456.7 << ' ' << 1e-5 << ' ' << 0.1f << ' ' << -0.0 << ' ' << 1.0 / 0.0 << ' ' << showpoint
         << 2.0 << noshowpoint << '\n';
    cout << fixed << setprecision(0) << 0.5 << ' ' << 1.5 << ' ' << 2.5 << setprecision(3) << ' ' << 1e22 << ' '
         << scientific << 12345.678 << defaultfloat << '\n';
    cout << boolalpha << true << noboolalpha << true << showpos << 1 << 1u << 1.5 << noshowpos << (unsigned char)65
         << (short)7 << '\n';
    cout.precision(8), cout.setf(ios::fixed, ios::floatfield), cout.width(14);
    cout << 3.25L << endl;
    cout.unsetf(ios::fixed);
    cout.put('a').write("bcd", 2) << quoted("say \"x\"") << '\n';
    int n;
    double d;
    char c, word[16];
    string line;
    cin >> n >> d >> c >> word;
    cin.ignore(numeric_limits<streamsize>::max(), '\n');
    getline(cin, line);
    cout << n << d << c << word << '[' << line << ']' << (char)cin.peek() << '\n';
    if (!(cin >> n)) cout << "failed " << n << cin.eof() << '\n';
    cin.clear();
    cin >> quoted(line) >> ws;
    cin.get(c).getline(word, 16);
    cout << line << c << word << cin.gcount() << '\n';
    long long big;
    float f;
    cout << scanf("%lld:%f %3s%*s %[^\n]", &big, &f, word, word + 4) << ' ';
    printf("%lld %5.2f %-5s| %s %c %x %03d %e %g %% %*d\n", big, f, word, word + 4, 'z', 255, 7, 1.5, 1e10, 4, 2);
    vector<int> rest{istream_iterator<int>(cin), istream_iterator<int>()};
    copy(rest.begin(), rest.end(), ostream_iterator<int>(cout, ","));
    cout << cin.eof() << scanf("%d", &n) << getchar() << '\n';
    stringstream both;
    both << 12 << ' ' << 3.5 << " 99999999999 x";
    both >> n >> d;
    cout << n << d << both.tellg();
    both >> n;
    cout << n << both.fail() << both.str() << '\n';
    both.clear(), both.str("a,b,,c");
    while (getline(both, line, ',')) cout << '<' << line << '>';
    ostringstream out("xxxx");
    out << 1;
    snprintf(word, 5, "%d", 123456);
    sscanf("7-8", "%d-%lld", &n, &big);
    cout << out.str() << word << n << big << '\n';
}
