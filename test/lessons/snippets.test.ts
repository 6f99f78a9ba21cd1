import { expect, it } from 'vitest';
import snippets from '../../snippets/cpp.json';
import { check } from '../rules/harness';
import { describeWithGpp, syntaxErrors } from '../support/gpp';

/** As the editor inserts it: each tab stop has its default, and its mirrors repeat that. */
function expand(body: readonly string[]): string {
  const defaults = new Map<string, string>();
  const mirrored = (text: string): string => text.replace(/\$(\d)/g, (_, stop: string) => defaults.get(stop) ?? '');
  const withDefaults = body
    .join('\n')
    .replace(/\$\{(\d)(?::([^}]*)|\|([^,|]*)[^}]*)\}/g, (_, stop: string, text?: string, choice?: string) => {
      defaults.set(stop, mirrored(text ?? choice ?? ''));
      return `$${stop}`;
    });
  return mirrored(withDefaults);
}

const VARIABLES = `std::vector<int>& values, std::vector<Key>& items, std::map<int, int>& table, std::multiset<int>& bag,
  std::set<double>& readings, std::vector<std::vector<std::pair<int, int>>>& edges, int key, double x`;

/** Puts a snippet where it belongs, among declarations of its default names. */
function programWith(code: string): string {
  const isMember = /^(bool|auto) operator/.test(code);
  const isDeclaration = /^(struct|template)/.test(code);
  const equality = code.includes('std::hash<Key>') ? 'bool operator==(const Key&) const = default;' : '';
  const rest = isDeclaration ? code : `void use(${VARIABLES}) {\n${code}\n}`;
  return `#include <bits/stdc++.h>\nstruct Key {\nint first, second;\n${isMember ? code : equality}\n};\n${isMember ? '' : rest}\n`;
}

describeWithGpp('every snippet, expanded with its defaults,', () => {
  it('is one of at least twenty', () => {
    expect(new Set(Object.values(snippets).map(({ prefix }) => prefix)).size).toBeGreaterThanOrEqual(20);
  });

  it.concurrent.for(Object.values(snippets))('compiles and has no finding: $prefix', async ({ body }, { expect }) => {
    const program = programWith(expand(body));
    expect(check(program).findings).toEqual([]);
    expect(await syntaxErrors(program)).toBe('');
  });
});
