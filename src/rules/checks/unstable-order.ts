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
  variableOf,
  words,
  type ContainerUse,
  type Ordering,
  type Site,
  type SiteOf,
  type VariableSymbol,
} from '../../semantics';
import { descendants, type Expression } from '../../syntax';
import { methodCalledOn, type MethodCall } from '../analysis/calls';
import { initializerOf, isSameCode, mentionsVariable, quote } from '../analysis/expressions';
import { ancestry, inSameFunction, isInside, isListed, loopsAround, standsBefore, statementOf } from '../analysis/flow';
import { fieldsReadBy } from '../analysis/reads';
import { Draft } from '../editing/draft';
import type { Fix, Problem, Rule } from '../rule';

const INSERTS = words('insert emplace push try_emplace insert_or_assign');
const REMOVES = words('erase extract pop');

/** A write to something that the comparator reads. */
interface Change {
  readonly site: SiteOf<'reference' | 'member'>;
  /** What is written: `limit`, `dist[v]`, `job->cost`. */
  readonly target: Site<Expression>;
  /** The element whose place it changes: `v` or `job`. Absent when it changes that of all. */
  readonly element?: Expression;
}

interface Held {
  readonly use: ContainerUse;
  readonly variable: VariableSymbol;
  readonly calls: readonly MethodCall[];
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

/** `job`, `&job`, `job.get()` and `std::move(job)` all stand for one element. */
function bare(expression: Expression): Expression {
  if (expression.kind === 'unary' && ['&', '*'].includes(expression.operator)) return bare(expression.operand);
  if (expression.kind !== 'call') return expression;
  if (expression.callee.kind === 'member' && expression.callee.name.last.text === 'get')
    return bare(expression.callee.object);
  return expression.args[0] &&
    expression.args.length === 1 &&
    'name' in expression.callee &&
    ['move', 'find'].includes(expression.callee.name.last.text)
    ? bare(expression.args[0])
    : expression;
}

function names({ args }: MethodCall, element: Expression): boolean {
  return args.some((arg) => isSameCode(bare(arg), bare(element)));
}

/** The variable that `element` names was read from the container, as by `top()`, `*begin()` or a loop over it. */
function isTakenFrom(element: Expression, { site }: Change, container: VariableSymbol): boolean {
  const variable = variableOf(bare(element), site.scope);
  const source = variable?.loop?.range ?? (variable && initializerOf(variable)?.expression) ?? element;
  return mentionsVariable(source, container);
}

function isFilled({ variable, calls }: Held, { site }: Change): boolean {
  const { declaration } = variable;
  const isLive = inSameFunction(
    site,
    mentionsOf(variable).find((mention) => inSameFunction(mention, site)) ?? { ...site, parent: undefined },
  );
  const emptied = calls.findLast(
    (call) => call.name === 'clear' && inSameFunction(call.site, site) && standsBefore(call.site, site),
  );
  const isUsedLater = mentionsOf(variable).some(
    (mention) => standsBefore(site, mention) || loopsAround(site).some((loop) => isInside(mention, loop)),
  );
  if (!isLive || !isUsedLater || (declaration.span.start > site.node.span.start && variable.storage === 'local'))
    return false;
  const fills = mentionsOf(variable).filter(
    (mention) => INSERTS.has(methodCalledOn(mention)?.name ?? '') || isSiteOf(mention.parent, 'subscript'),
  );
  const isDrained = calls.some(
    (call) =>
      call.name === 'empty' &&
      loopsAround(call.site).some(
        (loop) =>
          loop.node.kind === 'loop' &&
          loop.node.condition &&
          isInside(call.site, loop) &&
          loop.node.span.end <= site.node.span.start &&
          fills.every((fill) => !standsBefore(fill, site) || fill.node.span.start < loop.node.span.end),
      ),
  );
  const startsFull =
    declaration.kind === 'variable' &&
    (declaration.initializer?.args ?? []).some(
      (arg) =>
        typeOf(arg, variable.scope).kind !== 'closure' &&
        arg.kind !== 'reference' &&
        !['class', 'function'].includes(typeOf(arg, variable.scope).kind),
    );
  const fillsEarlier = fills.some((fill) => standsBefore(fill, site) && (!emptied || standsBefore(emptied.site, fill)));
  return !isDrained && (fillsEarlier || (startsFull && !emptied));
}

/** Whether the element is evidently inside the container when the change comes. */
function holdsElement(held: Held, change: Change, element: Expression): boolean {
  const { calls, variable } = held;
  const { site, target } = change;
  const earlier = calls.filter((call) => inSameFunction(call.site, site) && standsBefore(call.site, site));
  const removals = earlier.filter(({ name }) => REMOVES.has(name));
  if (isTakenFrom(element, change, variable)) return removals.length === 0;
  const insertion = earlier.findLast((call) => INSERTS.has(call.name) && names(call, element));
  const removal = removals.findLast(
    (call) =>
      names(call, element) ||
      call.args.some((arg) => typeOf(arg, call.site.scope).kind === 'iterator' && arg.kind === 'reference'),
  );
  if (removal && (!insertion || standsBefore(insertion.site, removal.site))) return false;
  const { declaration } = variable;
  const isListedAtStart = descendants(declaration).some(
    (node) => isSameCode(node, bare(element)) && node.kind !== 'name',
  );
  if (insertion ?? isListedAtStart) return true;
  // Relaxing a distance: the element may have been queued in an earlier round.
  const isRelaxation = loopsAround(site).some((loop) =>
    descendants(loop.node).some(
      (node) =>
        node.kind === 'binary' &&
        ['<', '>', '<=', '>='].includes(node.operator) &&
        [node.left, node.right].some((side) => isSameCode(side, target.node)),
    ),
  );
  const isAdjustment =
    isSiteOf(target.parent, 'unary') ||
    (isSiteOf(target.parent, 'assignment') && target.parent.node.operator !== undefined);
  const isRequeued = calls.some(
    (call) => INSERTS.has(call.name) && names(call, element) && inSameFunction(call.site, site),
  );
  const isFilledFromLoop = earlier.some(
    (call) => INSERTS.has(call.name) && loopsAround(call.site).some((loop) => !isInside(site, loop)),
  );
  const waitsForZero = [...ancestry(site)].some(
    ({ node }) => node.kind === 'if' && descendants(node.condition).includes(target.node),
  );
  return (
    ((isRelaxation || isAdjustment) && isRequeued && !waitsForZero) || (isFilledFromLoop && element.kind === 'integer')
  );
}

function reinsertFix({ use, variable, calls }: Held, { site, element }: Change): Fix | undefined {
  const statement = statementOf(site);
  if (!element || use.name !== 'set' || !isListed(statement) || statement.node.kind !== 'expression') return undefined;
  if (loopsAround(site).some(({ node }) => node.kind === 'range-for' && mentionsVariable(node.range, variable)))
    return undefined;
  if (mentionsVariable(element, variable) || element.kind === 'cast') return undefined;
  const draft = new Draft(site.scope, statement.node.span);
  const isObject = use.element.kind === 'pointer' && typeOf(element, site.scope).kind === 'class';
  const key = isObject ? `&${draft.operand(element)}` : draft.text(element);
  draft.linesBefore(statement.node.span, [`${variable.name}.erase(${key});`]);
  const isReinserted = calls.some(
    (call) =>
      INSERTS.has(call.name) &&
      names(call, element) &&
      standsBefore(site, call.site) &&
      inSameFunction(call.site, site),
  );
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
    const held = { use, variable, calls: mentionsOf(variable).flatMap((site) => methodCalledOn(site) ?? []) };
    for (const change of changes) {
      const { site, target, element } = change;
      if (!isFilled(held, change) || (element && !holdsElement(held, change, element))) continue;
      const isQueue = use.name === 'priority_queue';
      const harm = isQueue ? '`top()` can be the wrong element' : 'lookups can miss and the order goes wrong';
      const advice = isQueue
        ? 'Store the priority in the element, push again on a change, and skip stale entries.'
        : `Take ${element ? 'the element' : 'the elements'} out first, and insert again afterwards.`;
      yield {
        span: target.node.span,
        message: `\`${variable.name}\` is ordered by ${quote(target.node, site.scope)}, which changes here while ${element ? 'the element can be' : 'elements are'} inside. Nothing is moved, so ${harm}. ${advice}`,
        related: [{ span: ordering.span, message: `${ordering.name} reads it` }],
        fixes: () => [reinsertFix(held, change)],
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
