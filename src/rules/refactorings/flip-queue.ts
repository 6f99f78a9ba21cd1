import { classInfo, orderingsOf, type ContainerUse, type FunctionInstance } from '../../semantics';
import { lackOfOperator } from '../analysis/capabilities';
import { addMirroredOperator } from '../editing/comparisons';
import { setFunctorArgument } from '../editing/containers';
import { Draft } from '../editing/draft';
import type { Refactoring } from '../rule';
import { containerAtCursor, type Request } from './request';

function flipStandard(use: ContainerUse, operator: string): Refactoring | undefined {
  const { program } = use.site.scope;
  const draft = new Draft(use.site.scope, use.span);
  const [element] = use.templateArguments;
  const flipped = operator === '<' ? '>' : '<';
  const lack = lackOfOperator(use.element, flipped, program);
  const info = lack && classInfo(lack.type);
  const isPassed = use.variables.some(
    ({ declaration }) => declaration.kind === 'variable' && declaration.initializer?.args.length,
  );
  if (!element || (lack && !info) || isPassed) return undefined;
  if (info) draft.absorb(addMirroredOperator(info, flipped));
  const functor = draft.template(draft.std(flipped === '>' ? 'greater' : 'less'), draft.text(element));
  return setFunctorArgument(draft, use, functor).fix(
    `Put the ${flipped === '>' ? 'smallest' : 'largest'} element on top`,
  );
}

/** Swapping the two parameters' names reverses any comparator, and leaves its body alone. */
function flipOwn(use: ContainerUse, instance: FunctionInstance): Refactoring | undefined {
  const uses = orderingsOf(use.site.scope.program).find((ordering) => ordering.instance === instance)?.uses ?? [];
  const [first, second] = instance.declaration.parameters.map(({ name }) => name);
  if (!first || !second || uses.some(({ name }) => name !== 'priority_queue')) return undefined;
  const draft = new Draft(instance.scope, instance.declaration.span);
  draft.replace(first.span, second.text).replace(second.span, first.text);
  return draft.fix('Put the opposite end on top', { rewritesComparator: true });
}

export function* flipQueue(request: Request): Generator<Refactoring | undefined> {
  const use = containerAtCursor(request);
  if (use?.name !== 'priority_queue') return;
  const { ordering } = use;
  if (ordering?.kind === 'operator' && ['<', '>'].includes(ordering.operator))
    yield flipStandard(use, ordering.operator);
  if (ordering?.kind === 'function') yield flipOwn(use, ordering.instance);
}
