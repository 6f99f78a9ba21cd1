import page from '../../../docs/rules/uninitialized-key.md';
import { reachOf } from '../../runtime';
import {
  argumentsOf,
  callableOfType,
  classInfo,
  constructorsOf,
  effectOn,
  isSiteOf,
  mentionsOf,
  resolveCall,
  sameType,
  selectOverload,
  typeOf,
  UNKNOWN,
  variableOf,
  variableType,
  type Callable,
  type Program,
  type Scope,
  type Site,
  type Type,
  type VariableSymbol,
} from '../../semantics';
import type { Expression } from '../../syntax';
import { listNames, quote } from '../analysis/expressions';
import { isInside, loopsAround, standsBefore } from '../analysis/flow';
import { keyLookups } from '../analysis/lookups';
import { keyFieldsReadBy } from '../analysis/reads';
import { algorithmUsesOf, functorSlot } from '../analysis/uses';
import { Draft } from '../editing/draft';
import type { Fix, Rule } from '../rule';

const MEMBERS = [
  'find',
  'count',
  'contains',
  'at',
  'erase',
  'lower_bound',
  'upper_bound',
  'equal_range',
  'insert',
  'emplace',
];

/** A key that is handed to a container or a binary search, and what is then called on it. */
interface Probe {
  readonly site: Site;
  readonly key: Expression;
  readonly container: Expression;
  readonly keyType: Type;
  readonly callables: () => readonly (Callable | undefined)[];
}

function probesOf(program: Program): Probe[] {
  const members = keyLookups(program, ...MEMBERS).map(({ site, key, container, type }): Probe => {
    const [keyType = UNKNOWN] = type.args;
    const operandsAt = (index: number): Type[] =>
      type.name.startsWith('unordered') && index === 0 ? [keyType] : [keyType, keyType];
    const callables = (): Callable[] =>
      type.args.slice(functorSlot(type)).map((functor, index) => callableOfType(functor, operandsAt(index)));
    return { site, key, container, keyType, callables };
  });
  const searches = algorithmUsesOf(program).flatMap(
    ({ site, call, range, probe, element, ordering, comparatorArgument }) => {
      const key = call.args.at(comparatorArgument ? call.args.indexOf(comparatorArgument) - 1 : -1);
      return probe && range && key
        ? [{ site, key, container: range, keyType: element, callables: () => [ordering] }]
        : [];
    },
  );
  return [...members, ...searches];
}

function startsUnset(field: VariableSymbol): boolean {
  const hasDefault = field.declaration.kind === 'variable' && field.declaration.initializer !== undefined;
  return !hasDefault && ['integer', 'floating', 'enum', 'pointer'].includes(variableType(field).kind);
}

/** The fields that are still unset after constructing the type from these arguments. */
function leftUnset(type: Type, args: readonly Expression[] | undefined, scope: Scope): VariableSymbol[] {
  const info = classInfo(type);
  if (!info || info.declaration.keyword === 'union') return [];
  const fields = info.fields.filter(startsUnset);
  if (constructorsOf(type).length === 0) return args ? [] : fields;
  const choice = selectOverload(info.constructors, argumentsOf(args ?? [], scope));
  if (choice.kind !== 'found') return [];
  const { declaration } = choice.instance;
  if (!declaration.body) return declaration.definedAs === 'default' && !args ? fields : [];
  const initialized = (declaration.memberInitializers ?? []).map(({ name }) => name.last.text);
  const { sites, functions, variables } = reachOf(choice.instance);
  const lendsItself = sites.some((site) => isSiteOf(site, 'this') && !isSiteOf(site.parent, 'member'));
  if (
    lendsItself ||
    initialized.includes(info.type.symbol.name) ||
    functions.some((callee) => !callee.declaration.body)
  )
    return [];
  return fields.filter((field) => !initialized.includes(field.name) && !variables.includes(field));
}

function unsetInVariable(variable: VariableSymbol, { site }: Probe): VariableSymbol[] {
  const { declaration } = variable;
  const type = variableType(variable);
  if (variable.storage !== 'local' || declaration.kind !== 'variable' || variable.loop || variable.binding) return [];
  if (declaration.initializer?.style === 'equals') return [];
  let unset = leftUnset(type, declaration.initializer?.args, variable.scope);
  for (const mention of mentionsOf(variable)) {
    const mayRunFirst =
      standsBefore(mention, site) ||
      loopsAround(site).some((loop) => isInside(mention, loop) && loop.node.span.start > declaration.span.start);
    if (!mayRunFirst || isInside(mention, site) || effectOn(mention) === 'reads') continue;
    const field = isSiteOf(mention.parent, 'member') ? variableOf(mention.parent.node, mention.scope) : undefined;
    unset = field ? unset.filter((other) => other !== field) : [];
  }
  return unset;
}

function unsetFields(lookup: Probe): VariableSymbol[] {
  const {
    key,
    site: { scope },
  } = lookup;
  const variable = key.kind === 'reference' ? variableOf(key, scope) : undefined;
  if (variable) return unsetInVariable(variable, lookup);
  if (key.kind === 'construct') return leftUnset(typeOf(key, scope), key.initializer.args, scope);
  return key.kind === 'call' && resolveCall(key, scope).kind === 'construct'
    ? leftUnset(typeOf(key, scope), key.args, scope)
    : [];
}

function zeroFix({ key, site: { scope } }: Probe, fields: readonly VariableSymbol[]): Fix | undefined {
  const declaration = variableOf(key, scope)?.declaration;
  const draft = new Draft(scope, key.span);
  if (!draft.supports(11)) return undefined;
  const title = `Start ${listNames(fields).replaceAll('`', '')} at zero`;
  if (declaration?.kind === 'variable' && constructorsOf(typeOf(key, scope)).length === 0)
    return draft.after(declaration.name.span, '{}').fix(title);
  for (const field of fields) {
    if (field.declaration.kind !== 'variable' || field.declaration.bitWidth) return undefined;
    draft.after(field.declaration.name.span, '{}');
  }
  return draft.fix(title);
}

export const uninitializedKey: Rule = {
  id: 'uninitialized-key',
  severity: 'warning',
  summary: 'A lookup key with an unset field that the comparator reads',
  page,
  *check(program) {
    for (const lookup of probesOf(program)) {
      const { site, keyType, key, container } = lookup;
      if (keyType.kind !== 'class' || !sameType(typeOf(key, site.scope), keyType)) continue;
      const unset = unsetFields(lookup);
      const read = (unset.length > 0 ? lookup.callables() : []).flatMap(
        (callable) => keyFieldsReadBy(callable, keyType) ?? [],
      );
      const fields = unset.filter((field) => read.includes(field));
      if (fields.length === 0) continue;
      yield {
        span: key.span,
        message:
          `${listNames(fields)} of ${quote(key, site.scope)} ${fields.length > 1 ? 'are' : 'is'} never set, ` +
          `but the search of ${quote(container, site.scope)} compares it, ` +
          `so the result depends on leftover memory. Set every field that is compared, or search with \`find_if\`.`,
        fixes: () => [zeroFix(lookup, fields)],
      };
    }
  },
};
