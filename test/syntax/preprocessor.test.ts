import { describe, expect, test } from 'vitest';
import { descendants } from '../../src/syntax';
import { compileAndRun, describeWithGpp } from '../support/gpp';
import { parseCpp, parser } from '../support/parse';
import { print } from './print';

const MACROS = String.raw`
#define QUOTE(...) QUOTE_(__VA_ARGS__)
#define QUOTE_(...) #__VA_ARGS__
#define EMPTY
#define self self + 1
#define ping pong
#define pong ping
#define twice(x) x x
#define apply(f, x) f(x)
#define glue(a, b) a ## b
#define glue3(a, b, c) a ## b ## c
#define later(a, b) glue(a, b)
#define raw(x) #x
#define alias twice
#define open(x) x * shut
#define shut(x) open(x)
#define log(format, ...) print(format, ## __VA_ARGS__)
#define named(first, rest...) rest first
#define maybe(a, ...) f(a __VA_OPT__(,) __VA_ARGS__)
#define third(a, b, c, ...) c
#define count(...) third(__VA_ARGS__, 2, 1)
#define split(x) x + \
   x
#define N 10
`;

const CALLS = [
  'self',
  'ping pong',
  'twice(twice(N))',
  'apply(twice, (1, 2))',
  'twice',
  'alias(3)',
  'glue(N, 1) later(N, 1) glue(tw, ice)(5)',
  'glue(, x) glue(x, ) glue(, ) glue3(a, , c) glue(<, <=)',
  String.raw`raw(N  "a\n" 'b')`,
  'open(2)(9)',
  'log("a") log("a", 1, 2)',
  'named(1, 2, 3)',
  'maybe(1) maybe(1, 2) maybe(1, EMPTY)',
  'count(x) count(x, y)',
  'split(/* gone */ 1)',
  '__cplusplus __GNUC__ __COUNTER__ __COUNTER__',
];

const CONDITIONS = [
  'N > 9 && !defined(MISSING) && defined N',
  'MISSING',
  '-1 < 0u',
  '(2 + 3) * 4 == 20 ? 1 << 3 == 8 : 0',
  "'a' == 97 and not 0",
  '0x10 == 020 && 7 / 2 == 3 && -7 % 2 == -1 && (~0 & 3) == 3',
  '0 && 1 / 0',
  'count(a, b) == 2',
  '__has_include(<vector>) && !__has_include("nowhere.h")',
  '__cplusplus >= 202002L && __cpp_impl_three_way_comparison',
  'defined(_WIN32) || defined(__clang__)',
  'true',
];

const PROGRAM = [
  '#include <cstdio>',
  MACROS,
  'int main() {',
  ...CALLS.map((call) => `puts(QUOTE(${call}));`),
  ...CONDITIONS.map((condition) => `#if ${condition}\nputs("yes");\n#else\nputs("no");\n#endif`),
  '}',
].join('\n');

const LITERALS =
  String.raw`0 2147483647 2147483648 0x7fffffff 0x80000000 0xFFFFFFFFFF 017 0b101 1'000'000 1u 4294967296u 1l 1ul 1LL
  1ull 0x8000000000000000 1.5 1e9 .5f 0.1f 2.L 0x1.8p1 'a' '\n' '\0' '\xff' '\101' 'ab' L'é' U'😀'`.split(/\s+/);

describeWithGpp('as in g++', () => {
  test('macros expand and conditions hold', async () => {
    const { stdout } = await compileAndRun(PROGRAM, { standard: 'gnu++20' });
    const nodes = parseCpp(PROGRAM, 'main.cpp', { standard: 20 }).statements.flatMap((node) => descendants(node));
    const printed = nodes.flatMap((node) => (node.kind === 'string' ? [node.value] : []));
    const squeeze = (line: string): string => line.replaceAll(' ', '');
    expect(printed.map(squeeze)).toEqual(stdout.trimEnd().split('\n').map(squeeze));
  });

  test('literals have their types and values', async () => {
    const checks = LITERALS.map((text) => {
      const literal = parser.parseExpression(text);
      if (literal.kind !== 'integer' && literal.kind !== 'floating') throw new Error(`${text} was not read`);
      const value = literal.kind === 'integer' ? `${literal.value}.0L` : literal.value;
      return `if (!std::is_same_v<decltype(${text}), ${literal.type}> || ${text} != ${value}) puts(R"(${text})");`;
    });
    const { stdout } = await compileAndRun(
      `#include <cstdio>\n#include <type_traits>\nint main() {\n${checks.join('\n')}\n}`,
    );
    expect(stdout).toBe('');
  });
});

describe('directives', () => {
  const names = (text: string, defines: string[] = []): string =>
    parseCpp(text, 'main.cpp', { defines }).statements.map(print).join(' ');

  test('only the branch that is taken is read, and the others are listed', () => {
    const text = "#ifdef A\na;\n#elif B == 2\n#if 0\nb; don't\n#endif\nc;\n#else\nd;\n#endif\n";
    expect([names(text), names(text, ['A']), names(text, ['B=2'])]).toEqual(['d', 'a', 'c']);
    expect(
      parseCpp(text, 'main.cpp', { defines: ['A'] }).skipped.map(({ start, end }) => text.slice(start, end)),
    ).toEqual([text.slice(text.indexOf('\n#if 0'), text.lastIndexOf('#endif'))]);
  });

  test('a macro holds from its definition to its #undef', () => {
    expect(names('f(x);\n#define x y\nf(x);\n#undef x\nf(x);')).toBe('(call f x) (call f y) (call f x)');
  });

  test('a keyword can be redefined', () => {
    expect(names('#define int long long\nsigned main() { int x; }')).toBe(
      '(function main :int (block (variable x :long long)))',
    );
  });

  test('the macros of the C library stay names', () => {
    expect(names('#include <cassert>\nassert(INT_MAX != EOF);')).toBe('(call assert (!= INT_MAX EOF))');
  });

  test('includes and imports are listed', () => {
    const text =
      '#define H "b.h"\n#include <a/a.h> // x\n#include H\n#if 0\n#include "c.h"\n#endif\nexport module m;\nimport shapes;\n';
    expect(parseCpp(text)).toMatchObject({
      statements: [],
      includes: [{ path: 'a/a.h', isAngled: true }, { path: 'b.h', isAngled: false }, { path: 'shapes' }],
    });
  });

  test('a call that is not closed yet swallows nothing', () => {
    expect(names('#define all(x) x.begin()\nvoid f() {\n  sort(all(v\n}\nint y;')).toBe(
      '(function f :void (block ?)) (variable y :int)',
    );
  });
});
