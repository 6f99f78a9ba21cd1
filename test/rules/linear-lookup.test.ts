import { testRule } from './harness';

testRule(
  'linear-lookup',
  {
    'count on a hash set': {
      bad: `
        int has(unordered_set<string>& s, const string& w) { return «count(s.begin(), s.end(), w)»; }`,
      good: [['unordered_set', 'vector']],
      fix: 's.count(w)',
    },
    'find_if by key': {
      bad: `
        auto at(map<int, int>& m, int k) { return «find_if(m.begin(), m.end(), [&](auto& e) { return e.first == k; })»; }`,
      good: [['e.first', 'e.second']],
      fix: 'm.find(k)',
    },
    binary_search: {
      bad: `
        bool has(set<int>& s) { return «binary_search(begin(s), end(s), 4)»; }`,
      good: [['set<', 'vector<']],
      fix: 's.count(4) > 0',
    },
    'upper_bound on a multiset': {
      bad: `
        auto next(multiset<long>* s) { return «upper_bound(s->begin(), s->end(), 4)»; }`,
      good: [['upper_bound(s->begin(), s->end(), 4)', 's->upper_bound(4)']],
      fix: 's->upper_bound(4)',
    },
    'ranges::find': {
      bad: `
        bool has(const set<int>& s) { return «ranges::find(s, 4)» != s.end(); }`,
      good: [['set<', 'list<']],
      fix: 's.find(4)',
    },
  },
  {
    '== means something else': `
      struct J { int id, cost; bool operator<(const J& o) const { return cost < o.cost; } bool operator==(const J& o) const { return id == o.id; } };
      bool has(multiset<J>& s, J j) { return find(s.begin(), s.end(), j) != s.end(); }`,
  },
);
