#include <bits/stdc++.h>
using namespace std;

struct ListNode {
  int val;
  ListNode* next;
  ListNode(int x, ListNode* n = nullptr) : val(x), next(n) {}
};
class Solution {
  struct compare {
    bool operator()(const ListNode* l, const ListNode* r) { return l->val > r->val; }
  };

 public:
  ListNode* mergeKLists(vector<ListNode*>& lists) {
    priority_queue<ListNode*, vector<ListNode*>, compare> q;
    for (auto l : lists) if (l) q.push(l);
    ListNode dummy(0), *tail = &dummy;
    while (!q.empty()) {
      tail = tail->next = q.top();
      q.pop();
      if (tail->next) q.push(tail->next);
    }
    return dummy.next;
  }
  vector<int> twoSum(vector<int>& nums, int target) {
    unordered_map<int, int> at;
    for (int i = 0; i < nums.size(); at[nums[i]] = i, i++)
      if (at.find(target - nums[i]) != end(at)) return {at[target - nums[i]], i};
    return {};
  }
};

int main() {
  vector<ListNode*> lists{new ListNode(1, new ListNode(5)), nullptr, new ListNode(2, new ListNode(3))};
  ListNode* head = Solution().mergeKLists(lists);
  unordered_map<ListNode*, ListNode*> clone{{nullptr, nullptr}};
  for (auto n = head; n; n = n->next) clone[n] = new ListNode(n->val * 2);
  for (auto n = head; n; n = n->next) clone[n]->next = clone[n->next];
  for (auto n = clone[head]; n; n = n->next) cout << n->val << ' ';
  set<ListNode*> visited{head, head->next, head, NULL};
  vector<int> nums{3, 8, 2, 7};
  cout << visited.size() << Solution{}.twoSum(nums, 9)[1] << count(lists.begin(), lists.end(), nullptr) << '\n';
  int* none = nullptr;
  vector<int> nothing;
  sort(nothing.data(), nothing.data() + nothing.size());
  cout << accumulate(none, none, 1) << (max_element(nothing.begin(), nothing.end()) == nothing.end()) << '\n';
}
