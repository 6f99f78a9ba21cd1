#include <bits/stdc++.h>
using namespace std;

struct ListNode {
    int val;
    ListNode* next;
    ListNode(int x, ListNode* n = nullptr) : val(x), next(n) {}
};
class Solution {
public:
    vector<vector<string>> groupAnagrams(vector<string>& strs) {
        map<array<int, 26>, vector<string>> m;
        for (auto& s : strs) {
            array<int, 26> c{};
            for (char x : s) c[x - 'a']++;
            m[c].emplace_back(std::move(s));
        }
        vector<vector<string>> r;
        for (auto& [_, v] : m) r.push_back(move(v));
        return r;
    }
    vector<int> maxSlidingWindow(vector<int> a, int k) {
        deque<int> d;
        vector<int> r;
        for (int i = 0; i < a.size(); i++) {
            while (d.size() && a[d.back()] <= a[i]) d.pop_back();
            d.push_back(i);
            if (d[0] <= i - k) d.pop_front();
            if (i >= k - 1) r.push_back(a[d.front()]);
        }
        return r;
    }
    vector<vector<int>> merge(vector<vector<int>> v) {
        ranges::sort(v);
        vector<vector<int>> r = {v[0]};
        for (auto& x : v)
            if (x[0] <= r.back()[1])
                r.back()[1] = max(r.back()[1], x[1]);
            else
                r.push_back({x[0], x[1]});
        return r;
    }
    string reverseWords(string s) {
        istringstream is(s);
        vector<string> w{istream_iterator<string>{is}, {}};
        return accumulate(next(w.rbegin()), w.rend(), w.back(),
                          [](string a, const string& b) { return move(a) + " " + b; });
    }
    bool isPalindrome(string s) {
        string t;
        copy_if(s.begin(), s.end(), back_inserter(t), ::isalnum);
        transform(t.begin(), t.end(), t.begin(), ::tolower);
        return equal(t.begin(), t.begin() + t.size() / 2, t.rbegin());
    }
    vector<int> twoSum(vector<int> a, int t) {
        unordered_map<int, int> m;
        for (int i = 0; i < a.size(); ++i) {
            if (m.contains(t - a[i])) return {m[t - a[i]], i};
            m[a[i]] = i;
        }
        return {};
    }
};
int main() {
    Solution s;
    vector<string> w = {"eat", "tea", "tan", "ate", "nat", "bat"};
    for (auto& g : s.groupAnagrams(w)) {
        for (auto& x : g) cout << x << ' ';
        cout << "| ";
    }
    for (int x : s.maxSlidingWindow({1, 3, -1, -3, 5, 3, 6, 7}, 3)) cout << x << ' ';
    for (auto& x : s.merge({{8, 10}, {1, 3}, {2, 6}})) cout << x.front() << '-' << x.back() << ' ';
    cout << s.reverseWords("  the sky  is blue ") << boolalpha << s.isPalindrome("A man, a plan, a canal: Panama")
         << (s.twoSum({2, 7, 11}, 9) == vector{0, 1}) << endl;
    vector<string> board(2, string(3, '.'));
    board[1][2] = 'Q';
    vector<vector<bool>> seen(2, vector<bool>(3, false));
    seen[1][1] = seen[0][0] = true;
    cout << board[1] + board[0] << count(seen[1].begin(), seen[1].end(), true) << string(1, 'a' + 2) + "x"
         << string{'a'} << endl;
}
