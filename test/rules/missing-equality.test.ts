import { testRule } from './harness';

testRule(
  'missing-equality',
  {
    'a set': {
      bad: `
        struct Key { int a, b; };
        struct Hash { size_t operator()(const Key& k) const { return k.a * 1009 + k.b; } };
        unordered_set<«Key», Hash> keys;`,
      good: [['int a, b;', 'int a, b; bool operator==(const Key&) const = default;']],
      fix: 'a == other.a && b == other.b',
    },
    'a multimap behind a typedef': {
      bad: `
        struct Key { int a, b; };
        struct Hash { size_t operator()(const Key& k) const { return k.a * 1009 + k.b; } };
        typedef unordered_multimap<«Key», int, Hash> Index;
        Index byKey;`,
      good: [['int a, b;', 'int a, b; auto operator<=>(const Key&) const = default;']],
      fix: 'operator==',
    },
    'only a hand-written <=>': {
      bad: `
        struct Key { int a, b; auto operator<=>(const Key& o) const { return tie(a, b) <=> tie(o.a, o.b); } };
        struct Hash { size_t operator()(const Key& k) const { return k.a * 1009 + k.b; } };
        unordered_set<«Key», Hash> keys;`,
      good: [['o.b); }', 'o.b); } bool operator==(const Key&) const = default;']],
      fix: 'operator==',
    },
    'inside a pair': {
      bad: `
        struct Key { int a; };
        struct Hash { size_t operator()(const pair<Key, int>& p) const { return p.first.a * 1009 + p.second; } };
        unordered_set<«pair<Key, int>», Hash> keys;`,
      good: [['int a; }', 'int a; friend bool operator==(Key x, Key y) { return x.a == y.a; } }']],
      fix: 'a == other.a',
    },
    'a lambda as the hash': {
      bad: `
        struct Key { string id; };
        auto digest = [](const Key& k) { return hash<string>()(k.id); };
        unordered_map<«Key», int, decltype(digest)> table(8, digest);`,
      good: [['string id; }', 'string id; bool operator==(const Key& o) const { return id == o.id; } }']],
      fix: 'id == other.id',
    },
  },
  {
    'an equality is passed': `
      struct Key { int a, b; };
      struct Hash { size_t operator()(const Key& k) const { return k.a * 1009 + k.b; } };
      struct Same { bool operator()(Key x, Key y) const { return x.a == y.a && x.b == y.b; } };
      unordered_set<Key, Hash, Same> keys;`,
  },
);
