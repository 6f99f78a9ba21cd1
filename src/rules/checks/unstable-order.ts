import page from '../../../docs/rules/unstable-order.md';
import { outsideStateOf } from '../../laws';
import { reachOf } from '../../runtime';
import {
  allFields,
  capturedVariables,
  effectOn,
  elementType,
  isSiteOf,
  mentionsOf,
  orderingsOf,
  plain,
  typeOf,
  type ContainerUse,
  type Ordering,
  type Site,
  type SiteOf,
  type VariableSymbol,
} from '../../semantics';
import type { Expression } from '../../syntax';
import { mentionsVariable, quote } from '../analysis/expressions';
import { isListed, loopsAround, statementOf } from '../analysis/flow';
import { Occupancy } from '../analysis/occupancy';
import { fieldsReadBy } from '../analysis/reads';
import { Draft } from '../editing/draft';
import type { Fix, Problem, Rule } from '../rule';

/** A write to something that the comparator reads. */
interface Change {
  readonly site: SiteOf<'reference' | 'member'>;
  /** What is written: `limit`, `dist[v]`, `job->cost`. */
  readonly target: Site<Expression>;
  /** The element whose place it changes: `v` or `job`. Absent when it changes that of all. */
  readonly element?: Expression;
}

function stateChanges(state: VariableSymbol): Change[] {
  return mentionsOf(state)
    .filter((site) => effectOn(site) === 'writes')
    .map((site) => {
      const { parent } = site;
      return isSiteOf(parent, 'subscript')
        ? { site, target: parent, element: parent.node.index }
        : { site, target: site };
    });
}

function fieldChanges(field: VariableSymbol): Change[] {
  return mentionsOf(field).flatMap((site) =>
    site.node.kind === 'member' && site.node.object.kind !== 'this' && effectOn(site) === 'writes'
      ? [{ site, target: site, element: site.node.object }]
      : [],
  );
}

function reinsertFix(use: ContainerUse, variable: VariableSymbol, { site, target, element }: Change): Fix | undefined {
  const statement = statementOf(site);
  if (!element || use.name !== 'set' || !isListed(statement) || statement.node.kind !== 'expression') return undefined;
  if (loopsAround(site).some(({ node }) => node.kind === 'range-for' && mentionsVariable(node.range, variable)))
    return undefined;
  if (mentionsVariable(element, variable) || element.kind === 'cast') return undefined;
  const draft = new Draft(site.scope, statement.node.span);
  const isObject = use.element.kind === 'pointer' && typeOf(element, site.scope).kind === 'class';
  const key = isObject ? `&${draft.operand(element)}` : draft.text(element);
  draft.linesBefore(statement.node.span, [`${variable.name}.erase(${key});`]);
  const isReinserted = new Occupancy(variable, target).insertsLater(element);
  if (!isReinserted) draft.linesAfter(statement.node.span, [`${variable.name}.insert(${key});`]);
  return draft.fix('Erase the element before the change, and insert it after');
}

function changesFor(ordering: Ordering, { element }: ContainerUse): Change[] {
  const { instance } = ordering;
  const ownSites = new Set(reachOf(instance).sites.map(({ node }) => node));
  // What the comparator writes itself, such as a count of calls, is no part of the order.
  const isTally = (variable: VariableSymbol): boolean =>
    stateChanges(variable).some(({ site }) => ownSites.has(site.node));
  const state = outsideStateOf(ordering).filter((variable) => !isTally(variable) && !isCopiedIn(variable, ordering));
  const read = fieldsReadBy(instance);
  const pointee = element.kind === 'class' ? element : plain(elementType(element));
  const fields = allFields(pointee)
    .filter((field) => read?.has(field))
    .flatMap(fieldChanges);
  // A key that is stored by value can be reached only through a cast or a mutable field.
  const isForced = ({ site, element: object }: Change): boolean =>
    object?.kind === 'cast' || typeOf(object ?? site.node, site.scope).kind === 'iterator';
  return [...state.flatMap(stateChanges), ...(element.kind === 'class' ? fields.filter(isForced) : fields)];
}

/** A lambda that captures by value, and a functor's own field, keep the value that they started with. */
function isCopiedIn(variable: VariableSymbol, { selfType }: Ordering): boolean {
  if (selfType?.kind !== 'closure') return variable.storage === 'field' && variable.owner?.key === selfType?.key;
  return capturedVariables(selfType).some((captured) => captured.variable === variable && !captured.byReference);
}

function* problemsOf(ordering: Ordering, use: ContainerUse): Generator<Problem> {
  const changes = use.variables.length > 0 ? changesFor(ordering, use) : [];
  for (const variable of use.variables) {
    for (const change of changes) {
      const { site, target, element } = change;
      const occupancy = new Occupancy(variable, target);
      if (!occupancy.isStillUsed() || !(element ? occupancy.holds(element) : occupancy.holdsAnything())) continue;
      const isQueue = use.name === 'priority_queue';
      const harm = isQueue ? '`top()` can be the wrong element' : 'lookups can miss and the order goes wrong';
      const advice = isQueue
        ? 'Store the priority in the element, push again on a change, and skip stale entries.'
        : `Take ${element ? 'the element' : 'the elements'} out first, and insert again afterwards.`;
      yield {
        span: target.node.span,
        message: `\`${variable.name}\` is ordered by ${quote(target.node, site.scope)}, which changes here while ${element ? 'the element can be' : 'elements are'} inside. Nothing is moved, so ${harm}. ${advice}`,
        related: [{ span: ordering.span, message: `${ordering.name} reads it` }],
        fixes: () => [reinsertFix(use, variable, change)],
      };
    }
  }
}

export const unstableOrder: Rule = {
  id: 'unstable-order',
  severity: 'warning',
  summary: 'State that the comparator reads changes while elements sit in the container',
  page,
  *check(program) {
    for (const ordering of orderingsOf(program)) {
      for (const use of ordering.uses) if (use.kind === 'container') yield* problemsOf(ordering, use);
    }
  },
};
