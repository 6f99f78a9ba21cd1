import { describe, expect, it } from 'vitest';
import type { Witness } from '../../src/laws';
import { compareAnswers, searchOrdering, workingScenario, type SearchResult } from '../../src/laws/search';
import { orderingsOf, type Ordering, type Program } from '../../src/semantics';
import { programOf } from '../support/simulate';

function lastOrdering(source: string): [Ordering, Program] {
  const program = programOf(`using namespace std;\n${source}`);
  const ordering = orderingsOf(program).at(-1);
  if (!ordering) throw new Error('The source has no ordering.');
  return [ordering, program];
}

function search(source: string): SearchResult {
  return searchOrdering(...lastOrdering(source));
}

function witnessOf(source: string): Witness {
  const result = search(source);
  if (result.kind !== 'broken') throw new Error(`The search ended with ${JSON.stringify(result)}`);
  return result.witness;
}

function assumptionsOf(source: string): string[] {
  const result = search(source);
  if (result.kind !== 'tested') throw new Error(`The search ended with ${JSON.stringify(result)}`);
  return result.assumptions.map(({ kind }) => kind);
}

function pointsBy(body: string): string {
  return `struct P { int x, y; bool operator<(const P& o) const { ${body} } };`;
}

describe('the search for a counterexample', () => {
  it('shrinks to the plainest values and names the simplest law', () => {
    const { law, values } = witnessOf(pointsBy('return x < o.x || y < o.y;'));
    expect([law, ...values.map(({ text }) => text)]).toEqual(['asymmetry', '{x: 0, y: 1}', '{x: 1, y: 0}']);
  });

  it('records the branches and the return of each call', () => {
    const source = pointsBy('if (x < o.x) return true; return y < o.y;');
    const [, program] = lastOrdering(source);
    const returns = witnessOf(source).calls.map(({ returnSpan }) =>
      program.main.text.slice(returnSpan?.start, returnSpan?.end),
    );
    expect(returns).toEqual(['return true;', 'return y < o.y;']);
    expect(witnessOf(source).calls.map(({ branches }) => branches[0]?.outcome)).toEqual([true, false]);
  });

  it('steps across a tolerance of any size', () => {
    const { law } = witnessOf('const double E = 1e-12; bool less(double a, double b) { return a < b - E; }');
    expect(law).toBe('transitivity-of-ties');
  });

  it('names only the state that plays a part', () => {
    const { state } = witnessOf(`void f(vector<int>& v, bool down, int offset) {
      sort(v.begin(), v.end(), [=](int a, int b) { return down ? !(a + offset < b + offset) : a < b; }); }`);
    expect(state.map(({ name, text }) => `${name} = ${text}`)).toEqual(['down = true']);
  });

  it('notices answers that change', () => {
    expect(witnessOf('bool less(int a, int b) { return rand() % 2; }').law).toBe('determinism');
  });

  it('keeps to values that the constructor lets through', () => {
    const source = `struct S { int n; S(int k) : n(k) { if (k == 0) throw 1; }
      bool operator<(const S& o) const { return n == 0 || n < o.n; } };`;
    expect(search(source).kind).toBe('tested');
  });

  it('leaves a constant as it is', () => {
    const source = `void f(vector<int>& v) { bool loose = false;
      sort(v.begin(), v.end(), [&](int a, int b) { return loose ? a <= b : a < b; }); }`;
    expect(search(source).kind).toBe('tested');
  });

  it('does not judge a relation by a table of its own making', () => {
    const source = `void f(vector<int>& v, vector<vector<int>>& wins) {
      sort(v.begin(), v.end(), [&](int a, int b) { return wins[a][b] > 0; }); }`;
    expect(search(source)).toEqual({ kind: 'unknown', reason: expect.stringContaining('`wins`') });
  });

  it('says why it could not run a comparator', () => {
    expect(search(pointsBy('return collate(x, o.x);'))).toEqual({
      kind: 'unknown',
      reason: expect.stringContaining('collate'),
    });
  });
});

describe('values that need evidence in the file', () => {
  const fractions = 'struct F { int n, d; bool operator<(const F& o) const { return n * o.d < o.n * d; } };';
  const ranges = 'struct R { int lo, hi; bool operator<(const R& o) const { return hi < o.lo; } };';
  const sorting = (type: string, items: string): string =>
    `int main() { vector<${type}> v{${items}}; sort(v.begin(), v.end()); }`;

  it('zero denominators', () => {
    expect(assumptionsOf(fractions + sorting('F', '{1, 2}, {2, 3}'))).toContain('no-zero');
    expect(witnessOf(fractions + sorting('F', '{1, 2}, {0, 0}, {2, 3}')).values[1]?.text).toBe('{n: 0, d: 0}');
  });

  it('overlapping ranges', () => {
    expect(assumptionsOf(ranges + sorting('R', '{1, 2}, {4, 6}'))).toContain('disjoint-ranges');
    expect(witnessOf(ranges + sorting('R', '{1, 3}, {2, 6}, {5, 8}')).law).toBe('transitivity-of-ties');
  });

  it('ranges that are only looked up may overlap', () => {
    const lookups = 'int main() { set<R> s{{1, 9}}; s.find({2, 2}); s.find({5, 5}); }';
    expect(assumptionsOf(ranges + lookups)).toContain('disjoint-ranges');
  });

  it('NaN', () => {
    const readings = 'struct D { double v; bool operator<(const D& o) const { return v < o.v; } };';
    expect(assumptionsOf(readings + sorting('D', '{1}, {2}'))).toContain('no-nan');
    expect(witnessOf(`${readings} D missing() { return {NAN}; }`).values[1]?.text).toBe('{v: NaN}');
  });

  it('NaN counts only where it is put, or tested for', () => {
    const pair = 'struct M { double a, b, note; bool operator<(const M& o) const { return a < o.a; } };';
    expect(assumptionsOf(`${pair} void clear(M& m) { m.note = NAN; }`)).toContain('no-nan');
    expect(witnessOf(`${pair} const double NONE = NAN; void clear(M& m) { m.a = NONE; }`).law).toBe(
      'transitivity-of-ties',
    );
    const guarded = 'if (isnan(a) || isnan(o.a)) return !isnan(a); return a != o.a ? a < o.a : b < o.b;';
    expect(search(pair.replace('return a < o.a;', guarded)).kind).toBe('tested');
  });

  it('null', () => {
    expect(assumptionsOf('bool less(const int* a, const int* b) { return *a < *b; }')).toEqual([]);
    const tested = 'bool less(const int* a, const int* b) { return a && b && *a < *b; }';
    expect(witnessOf(tested).values[1]?.text).toBe('nullptr');
  });
});

describe('comparing a repair with the old comparator', () => {
  it.each([
    ['return tie(x, y) < tie(o.x, o.y);', 'same'],
    ['return tie(o.x, o.y) < tie(x, y);', 'different'],
    ['return false;', 'orders-nothing'],
    ['return x / y < o.x / o.y;', 'fails'],
  ])('%s', (repair, agreement) => {
    const [ordering, program] = lastOrdering(pointsBy('return x < o.x || y < o.y;'));
    expect(compareAnswers(ordering, program, lastOrdering(pointsBy(repair))[1])).toBe(agreement);
  });
});

it('finds a state and values on which an index comparator can run', () => {
  const scenario = workingScenario(
    ...lastOrdering(
      'void f(vector<int>& v, vector<int>& d) { sort(v.begin(), v.end(), [&](int a, int b) { return d[a] < d[b]; }); }',
    ),
  );
  expect(scenario?.state.self).toMatchObject({ fields: [{ name: 'd' }] });
  expect(scenario?.values.length).toBeGreaterThan(2);
});
