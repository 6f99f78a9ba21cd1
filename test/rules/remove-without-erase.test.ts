import { testRule } from './harness';

testRule(
  'remove-without-erase',
  {
    unique: {
      bad: `
        void distinct(vector<int>& v) { sort(v.begin(), v.end()); «unique(v.begin(), v.end())»; }`,
      good: [['unique(v.begin(), v.end())', 'v.resize(unique(v.begin(), v.end()) - v.begin())']],
      fix: 'v.erase(unique(v.begin(), v.end()), v.end())',
    },
    'erase with one argument': {
      bad: `
        void strip(string& s) { «s.erase(remove(s.begin(), s.end(), ' '))»; }`,
      good: [["' '))", "' '), s.end())"]],
      fix: "' '), s.end())",
    },
    'through a variable': {
      bad: `
        void odd(deque<int>& d) { auto end = remove_if(d.begin(), d.end(), [](int n) { return n % 2; }); «d.erase(end)»; }`,
      good: [['(end)', '(end, d.end())']],
      fix: 'd.erase(end, d.end())',
    },
    ranges: {
      bad: `
        void drop(vector<int>& v) { «ranges::remove(v, 0)»; }`,
      good: [['ranges::remove', 'erase']],
      fix: 'v.erase(ranges::remove(v, 0).begin(), v.end())',
    },
    'an array': {
      bad: `
        void distinct(int* a, int n) { «unique(a, a + n)»; }`,
      good: [['unique(a, a + n)', 'n = unique(a, a + n) - a']],
    },
  },
  {
    "a file, and a list's member": `
      void tidy(list<int>& l) { remove("old.txt"); l.remove(0); l.unique(); }`,
  },
);
