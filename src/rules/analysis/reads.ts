/** What a function reads, through the functions that it calls. */
import {
  allFields,
  argumentOf,
  isSiteOf,
  memoize,
  resolveCall,
  resolveOperator,
  sitesIn,
  variableOf,
  type Callable,
  type FunctionInstance,
  type Site,
  type Type,
  type VariableSymbol,
  userOperator,
} from '../../semantics';

/** Comparators call a handful of helpers; past this the answer is "not known". */
const MAX_FUNCTIONS = 40;

function calleeAt(site: Site): FunctionInstance | undefined {
  if (isSiteOf(site, 'call')) {
    const target = resolveCall(site.node, site.scope);
    return target.kind === 'function' ? target.instance : undefined;
  }
  if (!isSiteOf(site, 'binary')) return undefined;
  const { operator, left, right } = site.node;
  const operands = [argumentOf(left, site.scope), argumentOf(right, site.scope)];
  return operands.some(({ type }) => type.kind === 'class')
    ? resolveOperator(operator, operands, site.scope)?.instance
    : undefined;
}

/** The function itself and all of the user's that it may call. */
export const functionsReachedFrom = memoize((root: FunctionInstance): readonly FunctionInstance[] => {
  const reached = new Set([root]);
  for (const instance of reached) {
    if (reached.size > MAX_FUNCTIONS) break;
    for (const site of sitesIn(instance)) {
      const callee = calleeAt(site);
      if (callee) reached.add(callee);
    }
  }
  return [...reached];
});

/** The fields, of any class, that a function names; not known if it calls a function that has no body here. */
export function fieldsReadBy(root: FunctionInstance): Set<VariableSymbol> | undefined {
  const fields = new Set<VariableSymbol>();
  const reached = functionsReachedFrom(root);
  for (const instance of reached) {
    const { declaration, symbol, parameterTypes } = instance;
    if (declaration.definedAs === 'default') {
      const subject = symbol.owner ?? parameterTypes[0];
      for (const field of subject ? allFields(subject.kind === 'reference' ? subject.target : subject) : [])
        fields.add(field);
    } else if (!declaration.body) {
      return undefined;
    }
    for (const site of sitesIn(instance)) {
      const variable = isSiteOf(site, 'reference', 'member') ? variableOf(site.node, site.scope) : undefined;
      if (variable?.storage === 'field') fields.add(variable);
    }
  }
  return reached.length > MAX_FUNCTIONS ? undefined : fields;
}

/** The user's function behind a comparator, hash or equality. */
export function functionBehind(callable: Callable | undefined): FunctionInstance | undefined {
  if (callable?.kind === 'operator') return userOperator(callable.operator, callable.operand)?.instance;
  return callable?.kind === 'function' ? callable.instance : undefined;
}

/** The fields of a key that a comparator, hash or equality reads. */
export function keyFieldsReadBy(callable: Callable | undefined, key: Type): VariableSymbol[] | undefined {
  const instance = functionBehind(callable);
  const read = instance && fieldsReadBy(instance);
  return read && allFields(key).filter((field) => read.has(field));
}
