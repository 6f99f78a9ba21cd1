import { describe, expect, it } from 'vitest';
import { describeCallable, outsideStateOf } from '../../src/laws';
import { orderingsOf, usesOf } from '../../src/semantics';
import { programOf } from '../support/simulate';
import { verdictOn } from './support';

const JOB = 'struct Job { int cost, id; bool urgent; std::string name; };';

function byJob(body: string): string {
  return `${JOB} bool down; bool jobLess(const Job& a, const Job& b) { ${body} }`;
}

describe('a description', () => {
  it.each([
    [
      'return std::tie(a.cost, b.id) < std::tie(b.cost, a.id);',
      'by `cost` ascending, then `id` descending; `urgent` and `name` are ignored',
    ],
    [
      'if (a.urgent && !b.urgent) return true; if (b.urgent && !a.urgent) return false; return a.name < b.name;',
      '`urgent` first, then by `name` ascending; `cost` and `id` are ignored',
    ],
    [
      'if (a.id == 0) return false; return b.id == 0 || a.id < b.id;',
      'those with `id == 0` last, then by `id` ascending; `cost`, `urgent` and `name` are ignored',
    ],
    [
      'return down ? a.cost > b.cost : a.cost < b.cost;',
      'if `down`, by `cost` descending; otherwise by `cost` ascending; `id`, `urgent` and `name` are ignored',
    ],
  ])('reads %s', (body, description) => {
    expect(verdictOn(byJob(body)).description).toBe(description);
  });

  it('keeps a field with its own operator whole', () => {
    const source = `struct Day { int y, d; bool operator<(const Day& o) const { return y < o.y || (y == o.y && d < o.d); } };
      struct Loan { Day due; int id; bool operator<(const Loan& o) const { return std::tie(due, id) < std::tie(o.due, o.id); } };`;
    expect(verdictOn(source).description).toBe('by `due` ascending, then `id` ascending');
  });

  it('names no ignored field where the value is handed to unread code', () => {
    expect(verdictOn(byJob('return score(a) < score(b);')).facts.fieldsIgnored).toEqual([]);
  });
});

describe('the facts', () => {
  it('spell each key as the comparator may', () => {
    const source = `class Box { int w_; public: int w() const { return w_; } int h; };
      bool boxLess(const Box* p, const Box* q) { return p->w() != q->w() ? p->w() > q->w() : p->h < q->h; }`;
    expect(verdictOn(source).facts).toMatchObject({
      isLexicographic: true,
      top: 'the smallest `w_`',
      keys: [
        { direction: 'descending', source: { first: 'p->w()', second: 'q->w()' }, fieldPath: ['w_'] },
        { direction: 'ascending', source: { first: 'p->h', second: 'q->h' }, fieldPath: ['h'] },
      ],
    });
  });

  it('give the keys that a broken comparator means', () => {
    const { keys } = verdictOn(byJob('return a.cost >= b.cost || a.id < b.id;')).facts;
    expect(keys.map(({ label, direction }) => `${label} ${direction}`)).toEqual(['cost descending', 'id ascending']);
  });

  it.each([
    ['if (a.cost <= b.cost) return false; if (a.cost > b.cost) return true; return a.id < b.id;', 'id', 'unreachable'],
    ['if (a.cost != b.cost) return a.cost < b.cost; return a.cost > b.cost;', 'cost', 'settled'],
    ['return std::tie(a.cost, a.id) < std::tie(b.cost, a.id);', 'id', 'settled'],
  ])('find the dead tie-break in %s', (body, label, cause) => {
    expect(verdictOn(byJob(body)).facts.deadTieBreaks).toMatchObject([{ label, cause }]);
  });

  it('find no dead tie-break in a chain with a needless test', () => {
    const body =
      'if (a.cost < b.cost) return true; if (a.cost > b.cost) return false; return a.cost == b.cost && a.id < b.id;';
    expect(verdictOn(byJob(body)).facts.deadTieBreaks).toEqual([]);
  });
});

describe('the order of a use', () => {
  it.each([
    ['std::priority_queue<int> q;', 'by value ascending', 'the largest value'],
    [
      'using P = std::pair<int, char>; std::priority_queue<P, std::vector<P>, std::greater<>> q;',
      'by `first` descending, then `second` descending',
      'the smallest `first`',
    ],
    [
      'struct T { int t; auto operator<=>(const T&) const = default; }; std::priority_queue<T, std::vector<T>, std::greater<T>> q;',
      'by `t` descending',
      'the smallest `t`',
    ],
  ])('is described for %s', (source, description, top) => {
    const program = programOf(source);
    const callable = usesOf(program).find(({ name }) => name === 'priority_queue')?.ordering;
    expect(callable && describeCallable(callable, program)).toMatchObject({ description, top });
  });
});

it('lists the outside state that a comparator reads, also through helpers', () => {
  const source = `int bias; int unused; struct Graph { std::vector<int> dist; int key(int v) const { return dist[v] + bias; }
    void order(std::vector<int>& v, int goal) { std::sort(v.begin(), v.end(), [&](int a, int b) { int k = goal; return key(a) + k < key(b) + k; }); } };`;
  const names = orderingsOf(programOf(source)).flatMap((ordering) => outsideStateOf(ordering).map(({ name }) => name));
  expect(names.toSorted()).toEqual(['bias', 'dist', 'goal']);
});
