import { expect, test } from 'vitest';
import { descendants } from '../../src/syntax';
import { parseCpp } from '../support/parse';
import { print } from './print';

const MANY = 5000;
const nest = (open: string, middle: string, close: string): string => open.repeat(MANY) + middle + close.repeat(MANY);
const doubling = Array.from({ length: 40 }, (_, level) => `#define M${level + 1} M${level} M${level}`).join('\n');

test.each([
  ['parentheses', `int x = ${nest('(', '1', ')')};`],
  ['blocks', `void f() ${nest('{', '', '}')}`],
  ['braced lists', `int x = ${nest('{', '1', '}')};`],
  ['namespaces', nest('namespace a {', '', '}')],
  ['classes', nest('struct a {', '', '};')],
  ['template arguments', `${nest('std::vector<', 'int', '>')} v;`],
  ['branches', `void f() { ${nest('if (a) ', ';', '')} }`],
  ['else-ifs', `void f() { ${nest('if (a) b; else ', ';', '')} }`],
  ['lambdas', `auto f = ${nest('[] { return ', '1', '; }')};`],
  ['sums', `int x = ${nest('1 + ', '1', '')};`],
  ['signs', `int x = ${nest('! ', '1', '')};`],
  ['comparisons', `int x = ${nest('a < ', '1', '')};`],
  ['new', `auto x = ${nest('new T(', '1', ')')};`],
  ['sizeof', `auto x = ${nest('sizeof(', '1', ')')};`],
  ['decltype', `${nest('decltype(', '1', ')')} x;`],
  ['macro calls', `#define F(x) x\nint x = ${nest('F(', '1', ')')};`],
  ['macro expansion', `#define M0 x\n${doubling}\nint x = M40;`],
])('past the limit of %s, that is said once and the rest is read', (_, text) => {
  const unit = parseCpp(`${text}\nint after;`);
  expect(unit.statements.map((node) => descendants(node).length).length).toBeGreaterThan(1);
  expect(unit.statements.slice(-1).map(print)).toEqual(['(variable after :int)']);
  expect(unit.problems?.map(({ cause }) => cause)).toEqual(['limit']);
});

test.each([
  ['a table', `int t[] = {${'1, '.repeat(50_000)}};`],
  ['a long output statement', `void f() { cout${' << a'.repeat(400)}; }`],
  ['200 else-ifs', `void f() { ${'if (a) b; else '.repeat(200)}; }`],
  ['a deep condition', `#if ${nest('(', '1', ')')}\n#endif`],
])('%s is within the limits', (_, text) => {
  const unit = parseCpp(text);
  expect(unit.statements.flatMap((node) => descendants(node)).filter(({ kind }) => kind === 'unreadable')).toEqual([]);
});
