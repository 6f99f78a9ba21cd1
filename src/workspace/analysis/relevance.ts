import { memoize } from '../../semantics';
import { identifiersIn, withoutComments } from '../../syntax/parser';
import { closureOf, type SkimmedFile } from '../includes/include-graph';

/** Parts of words, so that `stable_sort`, `QMap`, `flat_hash_set` and `lessThan` count too. */
const TOPIC = new RegExp(
  [
    String.raw`operator\s*(?:<(?!<)|>(?!>)|[=!]=|\(\s*\))`,
    String.raw`(?:[sS]et|[mM]ap|[qQ]ueue|vector|deque|list|array|pair|string)\s*<`,
    String.raw`(?:\b|_|multi)(?:set|map)\s+\w+\s*[{(]`,
    String.raw`[sS]ort|[hH]eap|[hH]ash|[bB]ound\b|[lL]ess|[gG]reater|[cC]omp(?!l|il|on|os|ut|at|re)|[cC]mp|[bB]efore|[oO]rder`,
    String.raw`\b(?:erase|remove|remove_if|unique|find|count|merge|includes|equal_range|binary_?[sS]earch|nth_element)\b`,
    String.raw`\b(?:set_\w+|inplace_merge|(?:min|max|minmax)_element|\w+_permutation|bsearch)\s*\(`,
    String.raw`\bbool\s+[\w:]+\s*\([^(),]+,[^(),]+\)\s*(?:const\s*)?\{`,
    String.raw`\]\s*\([^(),]+,[^(),]+\)\s*(?:\{|->)`,
  ].join('|'),
);

/** The name after `map<…>`, and that of an alias of it. */
const CONTAINER_NAME =
  /(?:set|map|priority_queue)\s*<[^;{}()]*>[\s&*]*(?:const\b[\s&*]*)?(\w+)|using\s+(\w+)\s*=[^;]*?(?:set|map|priority_queue)\s*</g;
const NAME_AFTER = (type: string): RegExp => new RegExp(String.raw`\b${type}\b[\s&*]*(?:const\b[\s&*]*)?(\w+)`, 'g');

/** The variables, functions and aliases through which a header hands a keyed container to other files. */
const containerNames = memoize(({ text }: SkimmedFile): readonly string[] => {
  const direct = new Set(Array.from(text.matchAll(CONTAINER_NAME), ([, variable, alias]) => variable ?? alias ?? ''));
  const throughAliases = [...direct].flatMap((alias) =>
    Array.from(text.matchAll(NAME_AFTER(alias)), ([, name]) => name ?? ''),
  );
  return [...direct, ...throughAliases];
});

const topicalMacros = memoize(({ macros }: SkimmedFile): readonly string[] =>
  [...macros]
    .filter(([, macro]) => TOPIC.test(macro?.body.map(({ text }) => text).join(' ') ?? ''))
    .map(([name]) => name),
);

/**
 * Whether a file can hold a comparator or a finding at all, told without parsing it. It may say yes in vain, but must
 * not say no in error.
 */
export function mayMatter(file: SkimmedFile): boolean {
  const code = withoutComments(file.text);
  if (TOPIC.test(code)) return true;
  const names = identifiersIn(code);
  return closureOf(file).some((header) =>
    [...containerNames(header), ...topicalMacros(header)].some((name) => names.has(name)),
  );
}

/** A comparator's body follows its head within this many lines, as a rule. */
const LINES_AFTER_TOPIC = 8;
const URGENT = /operator\s*(?:<(?!<)|>(?!>)|\(\s*\))|(?:set|map|queue)\s*<|[sS]ort|heap|hash|_bound|[lL]ess|[cC]ompar/;

/** The lines at and after each mention of ordering or hashing. */
export function topicalLines(text: string): string {
  let remaining = 0;
  return withoutComments(text)
    .split('\n')
    .filter((line) => {
      remaining = URGENT.test(line) ? LINES_AFTER_TOPIC : remaining - 1;
      return remaining >= 0;
    })
    .join('\n');
}
