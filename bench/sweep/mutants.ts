/** Breaks lawful comparators in place, in the ways that people do, and asks for a verdict again. */
import { descendants, spanContains, type Node, type Span } from '../../src/syntax';
import type { ComparatorReport, Report, Workspace } from '../../src/workspace';

export type MutationKind = 'or equal' | 'dropped guard' | 'and for or';

interface Mutation {
  readonly kind: MutationKind;
  readonly span: Span;
  readonly text: string;
}

export interface Trial {
  readonly kind: MutationKind;
  readonly file: string;
  readonly name: string;
  /** The comparator after the change. */
  readonly text: string;
  readonly verdict: ComparatorReport['verdict'];
  /** An error or a warning lies in the comparator. */
  readonly isCaught: boolean;
}

function mutationOf(node: Node): Mutation | undefined {
  if (node.kind === 'if') {
    const [only, ...others] = node.whenTrue.kind === 'block' ? node.whenTrue.statements : [node.whenTrue];
    const isGuard = !node.whenFalse && only?.kind === 'return' && only.value?.kind === 'boolean' && others.length === 0;
    return isGuard ? { kind: 'dropped guard', span: node.span, text: ';' } : undefined;
  }
  if (node.kind !== 'binary') return undefined;
  const { operator, operatorSpan: span } = node;
  if (operator === '<' || operator === '>') return { kind: 'or equal', span, text: `${operator}=` };
  if (operator !== '&&' && operator !== '||') return undefined;
  return { kind: 'and for or', span, text: operator === '&&' ? '||' : '&&' };
}

/** The last place for each kind, so that long chains do not outweigh short ones. Loop conditions are left alone. */
function mutationsIn(nodes: readonly Node[], { span }: ComparatorReport): Mutation[] {
  const inside = nodes.filter((node) => spanContains(span, node.span));
  const conditions = inside.flatMap((node) => (node.kind === 'loop' && node.condition ? node.condition.span : []));
  const mutations = inside
    .flatMap((node) => mutationOf(node) ?? [])
    .filter((mutation) => !mutation.span.fromMacro && !conditions.some((outer) => spanContains(outer, mutation.span)));
  return [...new Map(mutations.map((mutation) => [mutation.kind, mutation])).values()];
}

export function tryMutants(workspace: Workspace, { path, text, comparators }: Report): Trial[] {
  const lawful = comparators.filter(({ verdict }) => verdict === 'proved' || verdict === 'tested');
  const unit = lawful.length > 0 ? workspace.programSource(path)?.units.at(-1) : undefined;
  const nodes = unit?.statements.flatMap((statement) => descendants(statement)) ?? [];
  const trials: Trial[] = [];
  for (const original of new Map(lawful.map((comparator) => [comparator.span.start, comparator])).values()) {
    for (const mutation of mutationsIn(nodes, original)) {
      const mutated = text.slice(0, mutation.span.start) + mutation.text + text.slice(mutation.span.end);
      const span = { ...original.span, end: original.span.end + mutated.length - text.length };
      workspace.setDocument(path, mutated);
      const report = workspace.analyze(path);
      trials.push({
        kind: mutation.kind,
        file: path,
        name: original.name,
        text: mutated.slice(span.start, span.end),
        verdict: report?.comparators.find((comparator) => comparator.span.start === span.start)?.verdict ?? 'unknown',
        isCaught: (report?.findings ?? []).some(
          (finding) => ['error', 'warning'].includes(finding.severity) && spanContains(span, finding.span),
        ),
      });
    }
  }
  if (trials.length > 0) workspace.closeDocument(path);
  return trials;
}
