#include <bits/stdc++.h>
using namespace std;
class Solution {
    static constexpr int dirs[4][2] = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};
    vector<vector<string>> found;
public:
    vector<vector<string>> queens(int n) {
        vector<string> board(n, string(n, '.'));
        auto place = [&, this](auto& go, int r, unsigned cols, unsigned d1, unsigned d2) -> void {
            if (r == n) { found.push_back(board); return; }
            for (unsigned open = ~(cols | d1 | d2) & ((1u << n) - 1), bit; open; open ^= bit) {
                bit = open & -open;
                char& cell = board[r][__builtin_ctz(bit)];
                cell = 'Q'; go(go, r + 1, cols | bit, (d1 | bit) << 1, (d2 | bit) >> 1); cell = '.';
            }
        };
        place(place, 0, 0, 0, 0);
        return move(found);
    }
    int islands(vector<vector<char>> g) {
        const int R = g.size(), C = g[0].size();
        int count = 0;
        function<int(int, int)> sink = [&](int r, int c) {
            if (min(r, c) < 0 or r >= R or c >= C or g[r][c] != '1') return 0;
            g[r][c] = '0';
            int area = 1;
            for (auto& d : dirs) area += sink(r + d[0], c + d[1]);
            return area;
        };
        for (int i = 0; i < R * C; ++i) count += not not sink(i / C, i % C);
        return count;
    }
    static bool longer(const string& a, const string& b) { return a.size() > b.size(); }
    string longest(vector<string> w) { stable_sort(w.begin(), w.end(), longer); return w[0]; }
};
struct ListNode { int val; ListNode* next; ListNode(int x = 0, ListNode* next = nullptr) : val(x), next(next) {} };
ListNode* mergeAll(vector<ListNode*>& lists) {
    auto later = [](ListNode* a, ListNode* b) { return a->val > b->val; };
    priority_queue<ListNode*, vector<ListNode*>, decltype(later)> pq(later, lists);
    ListNode dummy, *tail = &dummy;
    while (pq.size()) { tail = tail->next = pq.top(); pq.pop(); if (tail->next) pq.push(tail->next); }
    return dummy.next;
}
int main() {
    auto all = Solution().queens(6);
    cout << all.size() << ' ' << all[0][0] << ' ' << Solution{}.islands({{'1', '1', '0'}, {'0', '0', '1'}, {'1', '0', '1'}}) << ' ' << (new Solution)->longest({"a", "ccc", "ddd"}) << '\n';
    vector<ListNode*> lists = {new ListNode(1, new ListNode(4)), new ListNode(2, new ListNode(3))};
    for (auto* p = mergeAll(lists); p; p = p->next) cout << p->val << " \n"[!p->next];
}
