import { testRule } from './harness';

function keys(fields: string, equality: string, hash: string): string {
  return `struct K {
    ${fields}
    bool operator==(const K& o) const { ${equality} }
};
struct H {
    size_t operator()(const K& k) const {
        ${hash}
    }
};
unordered_set<K, H> s;`;
}

testRule(
  'hash-equality-mismatch',
  {
    'an extra field in a term': {
      bad: keys('int id, age;', 'return id == o.id;', '«return hash<int>()(k.id) ^ (hash<int>()(k.age) << 1);»'),
      good: [[' ^ (hash<int>()(k.age) << 1)', '']],
      fix: 'return hash<int>()(k.id);',
    },
    'an extra field in a statement': {
      bad: keys(
        'int id, age;',
        'return id == o.id;',
        'size_t h = k.id;\n        h = h * 31 + k.age;\n        «return h;»',
      ),
      good: [['h = h * 31 + k.age;', '']],
      fix: 'size_t h = k.id;\n        return h;',
    },
    'an extra field in a function that cannot be read': {
      bad: keys('int id, age;', 'return id == o.id;', '«return mix(0, k.id, k.age);»').replace(
        'struct H',
        'size_t mix(int, int, int = 0);\nstruct H',
      ),
      good: [[', k.age', '']],
      fix: 'mix(0, k.id);',
    },
    'a slip in the equality': {
      bad: keys('int x, y;', 'return x == o.x && y == y;', '«return k.x * 1009u + k.y;»'),
      good: [['y == y', 'y == o.y']],
      fix: 'y == o.y',
    },
    'an address': {
      bad: keys('shared_ptr<int> p;', 'return *p == *o.p;', '«return hash<shared_ptr<int>>()(k.p);»'),
      good: [['hash<shared_ptr<int>>()(k.p)', '*k.p']],
      fix: 'hash<int>()(*k.p)',
    },
    'an equality that computes': {
      bad: keys('int turns;', 'return turns % 4 == o.turns % 4;', '«return k.turns;»'),
      good: [['k.turns', 'k.turns % 4']],
      fix: 'hash<int>()(k.turns % 4)',
    },
    "an equality of one's own with the library's hash": {
      bad: `struct SameAngle { bool operator()(int a, int b) const { «return a % 360 == b % 360;» } };
unordered_set<int, hash<int>, SameAngle> s;`,
      good: [[', hash<int>, SameAngle', '']],
      fix: 'unordered_set<int, SameAngleHash, SameAngle>',
    },
    'an equality that is not reflexive': {
      bad: keys('int x;', '«return x != o.x;»', 'return k.x;'),
      good: [['!=', '==']],
    },
  },
  {
    'a hash of fewer fields': keys('int id, age;', 'return id == o.id && age == o.age;', 'return k.id;'),
    'a stored hash': keys('string text; size_t cachedHash;', 'return text == o.text;', 'return k.cachedHash;'),
    'a field that the constructor derives': keys(
      'int n, twice; K(int v) : n(v), twice(2 * v) {}',
      'return n == o.n;',
      'return k.twice;',
    ),
    'a hash that cannot be read': keys('int id, age;', 'return id == o.id;', 'return library::digest(k.id);'),
    'a hash that is cached on first use': keys(
      'int id; bool isReady; int code; int cached() { if (!isReady) { code = id * 7; isReady = true; } return code; }',
      'return id == o.id;',
      'return K(k).cached();',
    ),
  },
);
