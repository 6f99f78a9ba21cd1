/** Checks comparators with g++, on every pair of values from small domains. */
import { compileAndRun } from '../../support/gpp';
import { PRELUDE, definitionOf, type Comparator, type FieldType } from './comparators';

/** Each has three values on either side of every constant that the generator uses, and three odd ones of each sign. */
const DOMAINS: Record<FieldType, string> = {
  int: '{-5, -4, -3, -2, -1, 0, 1, 2, 3, 4, 5}',
  unsigned: '{0u, 1u, 2u, 3u, 4u, 5u, 6u}',
  bool: '{false, true}',
  Kind: '{Low, Mid, High}',
  'std::string': '{"", "a", "b", "c", "aa", "ab", "ba", "ca", "aaa", "bbb", "aaaa"}',
};

/** A relation is a strict weak order exactly when it is that of the number of values that come before each one. */
const CHECKER = `
template <class Row> bool isLawful(const std::vector<Row>& rows, bool (*before)(const Row&, const Row&)) {
  const size_t count = rows.size();
  const Row* row = rows.data();
  for (bool state : {false, true}) {
    flip = state;
    static int rank[2000];
    for (size_t i = 0; i < count; ++i) {
      rank[i] = 0;
      for (size_t j = 0; j < count; ++j) rank[i] += before(row[j], row[i]);
    }
    for (size_t i = 0; i < count; ++i)
      for (size_t j = 0; j < count; ++j)
        if (before(row[i], row[j]) != (rank[i] < rank[j])) return false;
  }
  return true;
}
`;

function checkOf(comparator: Comparator, index: number): string {
  const loops = comparator.fields.map(({ name, type }) => `for (${type} ${name} : ${DOMAINS[type]})`).join(' ');
  const row = comparator.fields.map(({ name }) => name).join(', ');
  return `namespace case${index} { ${definitionOf(comparator)}
    bool check() { std::vector<Row> rows; ${loops} rows.push_back({${row}}); return isLawful(rows, before); } }`;
}

export async function areLawful(comparators: readonly Comparator[]): Promise<boolean[]> {
  const calls = comparators.map((_, index) => `std::cout << case${index}::check();`).join('\n');
  const source = ['#include <bits/stdc++.h>', PRELUDE, CHECKER, ...comparators.map(checkOf), `int main() { ${calls} }`];
  const { stdout } = await compileAndRun(source.join('\n'), { timeoutMs: 600_000 });
  return [...stdout].map((digit) => digit === '1');
}
