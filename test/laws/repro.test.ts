import { expect, it } from 'vitest';
import { reprosOf } from '../../src/laws';
import { buildProgram } from '../../src/semantics';
import { compileAndRun, describeWithGpp } from '../support/gpp';
import { parseCpp } from '../support/parse';
import { programOf } from '../support/simulate';

const PRELUDE = '#include <algorithm>\n#include <vector>\n';

function reproOf(source: string): string {
  const [repro] = reprosOf(programOf(source));
  if (!repro) throw new Error('There is no repro.');
  return repro.source;
}

async function expectFailure(test: string, law: string): Promise<void> {
  const { status, stdout } = await compileAndRun(test);
  expect({ status, stdout }).toEqual({ status: 1, stdout: expect.stringContaining(law) });
}

const POINTS = `${PRELUDE}
// Not needed.
int unrelated() { return missing(); }
struct P { int x, y; };
bool operator<(const P& a, const P& b) { return a.x < b.x || a.y < b.y; }
int main() { return unrelated(); }`;

it('keeps the comparator as written and leaves the rest out', () => {
  expect(reproOf(POINTS)).toContain('bool operator<(const P& a, const P& b) { return a.x < b.x || a.y < b.y; }');
  expect(reproOf(POINTS)).not.toMatch(/unrelated|Not needed/);
});

it('has none for a lawful comparator', () => {
  expect(reprosOf(programOf(POINTS.replace(' || a.y < b.y', '')))).toEqual([]);
});

describeWithGpp('a repro', () => {
  it('fails, and passes once the comparator is mended', async () => {
    const test = reproOf(POINTS);
    await expectFailure(test, 'a = {x: 0, y: 1}');
    expect((await compileAndRun(test.replace(' || a.y < b.y', ''))).status).toBe(0);
  });

  it('pastes in the headers of the project', async () => {
    const header = parseCpp('#pragma once\nnamespace geo { struct P { int x; }; }\n', '/project/geo/p.h');
    const main = parseCpp(
      '#include "geo/p.h"\nnamespace geo { bool operator<(P a, P b) { return a.x <= b.x; } }',
      '/project/main.cpp',
    );
    const [repro] = reprosOf(buildProgram({ units: [header, main], unreadIncludes: [] }));
    await expectFailure(repro?.source ?? '', 'Irreflexivity');
  });

  it.concurrent.each([
    [
      'a lambda with captures and a local class',
      `${PRELUDE}void arrange(std::vector<int> a, int pinned) {
        struct Row { int id; };
        const int scale = 2;
        auto key = [&](Row r) { return a[r.id] * scale; };
        std::vector<Row> rows;
        std::sort(rows.begin(), rows.end(), [&, top = pinned](Row l, Row r) { return l.id == top || key(l) < key(r); });
      }`,
      'Irreflexivity',
    ],
    [
      'a lambda that reads private members of a class template',
      `${PRELUDE}template <class T> class Board {
        std::vector<T> score;
       public:
        void rank(std::vector<int>& ids) {
          std::sort(ids.begin(), ids.end(), [this](int a, int b) { return score[a] > score[b] || a < b; });
        }
      };
      int main() { Board<long> board; std::vector<int> ids; board.rank(ids); }`,
      'Asymmetry',
    ],
    [
      'a fragment',
      'struct Job { string name; int cost; ... };\nvector<Job> jobs;\nsort(jobs.begin(), jobs.end(), [](Job a, Job b) { return a.cost >= b.cost; });',
      'Irreflexivity',
    ],
    [
      'a missing return',
      'struct S { int n; bool operator<(const S& o) const { if (n != o.n) return n < o.n; } };',
      'No result',
    ],
    [
      'a hash of padding',
      `#include <functional>\n#include <string_view>
      struct K { char c; int n; bool operator==(const K& o) const { return c == o.c && n == o.n; } };
      template <> struct std::hash<K> { size_t operator()(const K& k) const {
        return std::hash<std::string_view>()({reinterpret_cast<const char*>(&k), sizeof(K)}); } };`,
      'hashes differ',
    ],
  ])('of %s fails', (_name, source, law) => expectFailure(reproOf(source), law));
});
