import { testRule } from './harness';

testRule(
  'unsortable-range',
  {
    'a set': {
      bad: `
        void show(set<int>& s) { «sort(s.begin(), s.end(), greater<int>())»; for (int n : s) cout << n; }`,
      good: [['set<int>', 'deque<int>']],
      fix: 'for (int n : sorted)',
    },
    'an unordered map through a macro': {
      bad: `
        #define all(x) x.begin(), x.end()
        void order(unordered_map<int, int>& m) {
          «sort(all(m))»;
        }`,
      good: [['unordered_map<int, int>', 'vector<int>']],
      fix: 'vector<pair<int, int>> sorted(m.begin(), m.end());',
    },
    'a list behind a pointer': {
      bad: `
        void order(list<int>* l) { «stable_sort(l->begin(), l->end(), greater<>())»; }`,
      good: [['list<', 'vector<']],
      fix: 'l->sort(greater<>());',
    },
    ranges: {
      bad: `
        void order(forward_list<int>& l) { «ranges::sort(l)»; }`,
      good: [['forward_list', 'vector']],
      fix: 'l.sort();',
    },
    qsort: {
      bad: `
        int cmp(const void*, const void*);
        void order(map<int, int>& m) { «qsort(&m, m.size(), 8, cmp)»; }`,
      good: [
        ['map<int, int>', 'vector<long>'],
        ['&m,', '&m[0],'],
      ],
    },
  },
  {
    'the vectors inside a map': `
      void order(map<int, vector<int>>& m) { sort(m[1].begin(), m[1].end()); for (auto& [k, v] : m) sort(v.begin(), v.end()); }`,
  },
);
