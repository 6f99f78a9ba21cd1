import { describe, expect, it } from 'vitest';
import { hashingsOf, orderingsOf, typeText, usesOf } from '../../src/semantics';
import { programOf } from '../support/simulate';

const JOB = 'struct Job { int cost; };\nbool cheaper(const Job& a, const Job& b) { return a.cost < b.cost; }\n';
const ORDERED = 'struct Job { int cost; bool operator<(const Job& o) const { return cost < o.cost; } };\n';

function orderings(source: string): string[] {
  return orderingsOf(programOf(source)).map(
    ({ name, subject, uses }) => `${name} of ${typeText(subject)}: ${uses.map(({ label }) => label).join(', ')}`,
  );
}

describe('an ordering is tied to its use', () => {
  it.each([
    ['set<Job, decltype(&cheaper)> jobs(cheaper);', 'std::set'],
    ['struct Desk { map<Job, int, function<bool(Job, Job)>> jobs; Desk() : jobs(cheaper) {} };', 'std::map'],
    [
      'void f(vector<Job> v) { auto* order = &cheaper; std::nth_element(v.begin(), v.begin(), v.end(), order); }',
      'std::nth_element',
    ],
    ['void f(list<Job> l) { l.sort(std::ref(cheaper)); }', 'std::list::sort'],
    ['void f(QList<Job> l) { qSort(l.begin(), l.end(), cheaper); llvm::sort(l, cheaper); }', 'qSort, llvm::sort'],
    ['namespace rg = std::ranges; void f(vector<Job> v) { rg::max(v, cheaper); }', 'std::ranges::max'],
    ['void f(vector<Job> v) { sort(std::execution::par, v.begin(), v.end(), cheaper); }', 'std::sort'],
  ])('%s', (use, labels) => {
    expect(orderings(JOB + use)).toEqual([`cheaper of Job: ${labels}`]);
  });

  it.each([
    ['set<pair<int, vector<Job>>> jobs;', 'std::set'],
    [
      'struct Desk { Job job; }; void f(vector<Desk> v) { ranges::sort(v, less<>{}, &Desk::job); }',
      'std::ranges::sort',
    ],
    ['template <class T> struct Pool { priority_queue<T> items; }; Pool<Job> pool;', 'std::priority_queue'],
  ])('%s', (use, labels) => {
    expect(orderings(ORDERED + use)).toEqual([`Job::operator< of Job: ${labels}`]);
  });
});

describe('with no use', () => {
  it.each([
    ['bool Row::operator<(const Row& o) const { return id < o.id; }', 'Row::operator< of Row: '],
    ['struct Rank { bool operator()(Row a, Row b) const { return a.id > b.id; } };', 'Rank::operator() of Row: '],
    ['bool lessThan(Row* a, Row* b) { return check(a, b); }', 'lessThan of Row*: '],
  ])('%s is an ordering', (source, expected) => {
    expect(orderings(source)).toEqual([expected]);
  });

  it.each([
    'struct Compare { bool operator()(Row a, Row b) const { return a.id == b.id; } };',
    'bool compareDoubles(double a, double b) { return fabs(a - b) < 1e-9; }',
    'bool lessOrEqual(int a, int b) { return a <= b; }',
    'struct Dominates { bool operator()(Row a, Row b) const { return a.x < b.x && a.y < b.y; } };',
  ])('%s is none', (source) => {
    expect(orderings(source)).toEqual([]);
  });
});

describe('uses', () => {
  it("leave out the user's own set and sort", () => {
    expect(
      usesOf(
        programOf(
          'template <class T> struct set {}; void sort(int*, int*); set<int> s; void f(int* a) { sort(a, a); }',
        ),
      ),
    ).toEqual([]);
  });

  it('pair a specialised hash with the equality', () => {
    const source = `${JOB}template <> struct std::hash<Job> { size_t operator()(Job j) const { return j.cost; } }; unordered_set<Job> jobs;`;
    expect(hashingsOf(programOf(source))).toMatchObject([
      { hash: { kind: 'function' }, equality: { operator: '==' }, uses: [{ name: 'unordered_set' }] },
    ]);
  });

  it.each([
    'struct A : A { auto f() { return f(); } }; set<A> s;',
    'template <class T> struct R : R<R<T>> { typename R<T*>::type t; }; set<R<int>> s;',
    'template <class T> using A = pair<A<T*>, A<T**>>; set<A<int>> s;',
    'using T = T; auto x = x; namespace n { using namespace n; } set<T> s; set<decltype(x)> t;',
  ])('survive circular code: %s', (source) => {
    expect(usesOf(programOf(source)).length).toBeGreaterThan(0);
  });
});
