/** Narrows a large file down to the functions that may touch a set, a map or a priority queue. */
import type { Node, SourceUnit } from '../../syntax';
import { cached, memoize } from '../memo';
import type { Program } from '../model';
import { sitesWhere, type Stretch } from './file-sites';
import type { SiteOf } from './sites';

const KEYED = String.raw`(?:(?:\w*_)?(?:multi)?(?:set|map)|priority_queue|PriorityQueue)`;
const TEMPLATE = new RegExp(String.raw`\b(${KEYED})(?=\s*<)`, 'g');
const ALIAS = new RegExp(String.raw`\busing\s+(\w+)\s*=[^;]*?\b${KEYED}\s*<`, 'g');
const NAMES_AFTER_TYPE = String.raw`[\s&*>]+(?:const\b[\s&*]*)?(\w+(?:\s*,[\s&*]*\w+)*)`;
const DECLARED = new RegExp(
  String.raw`\b${KEYED}\s*<[^;{}]*?(?=>[\s&*>]*(?:const\b[\s&*]*)?(\w+(?:\s*,[\s&*]*\w+)*))`,
  'g',
);
const DEDUCED_TEMPLATES = ['set', 'map', 'multiset', 'multimap', 'priority_queue', 'unordered_set', 'unordered_map'];

function captured(text: string, pattern: RegExp): string[] {
  return [...text.matchAll(pattern)].flatMap(([, names = '']) => names.match(/\w+/g) ?? []);
}

/** The templates, and the aliases, variables and functions that are declared with one. It errs towards too many. */
const directNames = memoize(({ text }: SourceUnit): readonly string[] => [
  ...new Set([TEMPLATE, ALIAS, DECLARED].flatMap((pattern) => captured(text, pattern))),
]);

const keyedNames = memoize(({ units }: Program): readonly string[] => {
  const direct = [...new Set(units.flatMap(directNames))];
  const aliases = direct.filter((name) => !new RegExp(`^${KEYED}$`).test(name) && name !== 'const');
  const throughAlias = new RegExp(String.raw`\b(?:${aliases.join('|')})(?:<[^;{}()]*>)?${NAMES_AFTER_TYPE}`, 'g');
  const indirect = aliases.length > 0 ? units.flatMap(({ text }) => captured(text, throughAlias)) : [];
  return [...new Set([...DEDUCED_TEMPLATES, ...direct, ...indirect])].filter((name) => name !== 'const');
});

const keyedStretches = memoize<Program, Map<Stretch, boolean>>(() => new Map());

function mayHoldKeyedContainer(program: Program, stretch: Stretch): boolean {
  return cached(keyedStretches(program), stretch, () => keyedNames(program).some((name) => stretch.mentions(name)));
}

export function keyedSites<Kind extends Node['kind']>(program: Program, ...kinds: Kind[]): SiteOf<Kind>[] {
  return sitesWhere(program, (stretch) => mayHoldKeyedContainer(program, stretch), ...kinds);
}

const LOOP_BY_VALUE = /\bfor\s*\([^;&*]*[^:]:[^:]/;

/** Also the functions with a range-for whose variable is no reference. */
export function copyingSites<Kind extends Node['kind']>(program: Program, ...kinds: Kind[]): SiteOf<Kind>[] {
  const loopsByValue = ({ span }: Stretch): boolean =>
    LOOP_BY_VALUE.test(program.main.text.slice(span?.start, span?.end));
  return sitesWhere(program, (stretch) => mayHoldKeyedContainer(program, stretch) || loopsByValue(stretch), ...kinds);
}
