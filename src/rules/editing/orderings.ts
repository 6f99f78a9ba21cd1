/** Rewrites a comparator from the keys that it was proved to compare. */
import type { Verdict } from '../../laws';
import { allFields, elementType, plain, sitesIn, isSiteOf, type Ordering } from '../../semantics';
import { spanContains, type Block } from '../../syntax';
import { isBitField, lexicographicBody, type KeyText } from './comparisons';
import { spanning, type Draft } from './draft';
import { unitOf } from './layout';

/** There are none unless comparing them in turn is all that the comparator does. */
export function orderingKeys({ subject, instance }: Ordering, { kind, facts }: Verdict): KeyText[] | undefined {
  const hasLocals = sitesIn(instance).some((site) => isSiteOf(site, 'variable'));
  if (kind !== 'proved' || !facts.isLexicographic || hasLocals) return undefined;
  const fields = allFields(subject.kind === 'class' ? subject : plain(elementType(subject)));
  const keys = facts.keys.map(({ source, direction, fieldPath, label }) => {
    const isStored = (fieldPath !== undefined || label === '') && !source?.first.includes('(');
    const isTemporary = !isStored || fields.some((field) => field.name === fieldPath?.at(-1) && isBitField(field));
    return source && { ...source, isDescending: direction === 'descending', isTemporary };
  });
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

/** Comments among the old statements are kept above the new one. */
export function replaceBody(draft: Draft, { statements }: Block, keys: readonly KeyText[]): Draft {
  const [first, last] = [statements[0], statements.at(-1)];
  if (!first || !last) return draft;
  const span = spanning(first.span, last.span);
  const comments = unitOf(draft.scope.program, span.file).comments.filter((comment) => spanContains(span, comment));
  return draft.replaceLines(span, [
    ...comments.map((comment) => draft.text({ span: comment })),
    ...lexicographicBody(draft, keys),
  ]);
}
