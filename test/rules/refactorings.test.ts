import { describe, expect, it } from 'vitest';
import { compileAndRun, describeWithGpp } from '../support/gpp';
import { check } from './harness';

const PRELUDE = '#include <bits/stdc++.h>\nusing namespace std;\n';

/** The refactorings at the `§`. */
function offered(marked: string, fields?: string[], standard?: string): Map<string, string> {
  const text = PRELUDE + marked;
  return check(text.replace('§', ''), standard).refactored(text.indexOf('§'), fields);
}

const POINT = 'struct §Point {\n  int x;\n  int y;\n  string name;\n};\n';
const JOB = `struct Job { int cost, id; };
bool cheaper(const Job& a, const Job& b) {§
  // Newer jobs go first.
  if (a.cost != b.cost) return a.cost < b.cost;
  return a.id > b.id;
}
int main() {
  set<Job, decltype(&cheaper)> jobs(cheaper);
  vector<Job> all{{2, 1}, {1, 1}, {2, 5}};
  sort(all.begin(), all.end(), cheaper);
  jobs.insert(all.begin(), all.end());
  for (const Job& job : jobs) cout << job.cost << job.id << ' ';
}`;

describeWithGpp('refactorings', () => {
  it.each([
    {
      title: 'Generate operator< for Point',
      code: `${POINT}int main() { cout << (Point{1, 9, ""} < Point{2, 0, ""}); }`,
      fields: ['y', 'x'],
      prints: '0',
    },
    {
      title: 'Generate operator<=> for Point',
      code: `${POINT}int main() { cout << (Point{1, 9, ""} <= Point{2, 0, ""}); }`,
      standard: 'c++20',
      prints: '1',
    },
    {
      title: 'Generate operator== for Point',
      code: `${POINT}int main() { cout << (Point{1, 2, "a"} == Point{1, 2, "b"}); }`,
      fields: ['x', 'y'],
      prints: '1',
    },
    {
      title: 'Generate std::hash for Point',
      code: `${POINT}int main() { hash<Point> h; cout << (h({1, 2, ""}) == h({2, 1, ""})); }`,
      prints: '0',
    },
    { title: 'Rewrite as std::tie', code: JOB, prints: '11 25 21 ' },
    { title: 'Turn cheaper into a functor', code: JOB, prints: '11 25 21 ' },
    {
      title: 'Turn the lambda into a functor',
      code: `int main() {
  vector<int> weight{5, 1, 3}, order{0, 1, 2};
  sort(order.begin(), order.end(), [&](int a, int b) {§
    return weight[a] < weight[b];
  });
  for (int index : order) cout << index;
}`,
      prints: '120',
    },
    {
      title: 'Put the smallest element on top',
      code: `struct Job { int cost; bool operator<(const Job& o) const { return cost < o.cost; } };
int main() { §priority_queue<Job> q; q.push({1}); q.push({2}); cout << q.top().cost; }`,
      prints: '1',
    },
    {
      title: 'Put the opposite end on top',
      code: `struct Later { bool operator()(int a, int b) const { return a > b; } };
int main() { §priority_queue<int, vector<int>, Later> q; q.push(1); q.push(2); cout << q.top(); }`,
      prints: '2',
    },
    {
      title: 'Switch to std::unordered_map',
      code: `struct Cell { int r, c; bool operator<(const Cell& o) const { return tie(r, c) < tie(o.r, o.c); } };
int sizeOf(const map<Cell, int>& cells) { return cells.size(); }
int main() { §map<Cell, int> m; m[{1, 2}]++; m[{1, 2}]++; m[{2, 1}]++; cout << sizeOf(m); }`,
      prints: '2',
    },
    {
      title: 'Switch to std::set',
      code: `struct Cell { int r, c; bool operator==(const Cell&) const = default; };
struct CellHash { size_t operator()(const Cell& cell) const { return cell.r * 1009 + cell.c; } };
int main() { §unordered_set<Cell, CellHash> s{{2, 0}, {1, 5}}; cout << s.begin()->r; }`,
      prints: '1',
    },
  ])('$title', async ({ title, code, fields, standard, prints }) => {
    const results = offered(code, fields, standard);
    expect([...results.keys()]).toContain(title);
    expect((await compileAndRun(results.get(title) ?? '')).stdout).toBe(prints);
  });
});

describe('refactorings', () => {
  it('keep comments and directions', () => {
    expect(offered(JOB).get('Rewrite as std::tie')).toContain(
      '  // Newer jobs go first.\n  return tie(a.cost, b.id) < tie(b.cost, a.id);\n}',
    );
  });

  it('do not make a map unordered that is searched by bound', () => {
    expect([...offered('int main() { §map<int, int> m; m.lower_bound(1); }').keys()]).toEqual([]);
  });
});
