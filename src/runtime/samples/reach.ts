/** The code that a call can run: the function itself and the user's functions that it calls. */
import {
  argumentOf,
  enclosingFunction,
  functionsIn,
  instantiate,
  isSiteOf,
  lookup,
  memoize,
  resolveCall,
  resolveOperator,
  sitesIn,
  variableOf,
  type FunctionInstance,
  type Scope,
  type Site,
  type VariableSymbol,
} from '../../semantics';
import type { Expression } from '../../syntax';

export interface Reach {
  /** The function itself comes first, and nearer helpers before farther ones. */
  readonly functions: readonly FunctionInstance[];
  /** The nodes of all of them. */
  readonly sites: readonly Site[];
  /** Every variable and field that they name. */
  readonly variables: readonly VariableSymbol[];
}

/** A comparator that needs more helpers than this is mostly a walk through somebody else's library. */
const MAX_FUNCTIONS = 40;

function operatorCalled(operator: string, operands: readonly Expression[], scope: Scope): FunctionInstance[] {
  const args = operands.map((operand) => argumentOf(operand, scope));
  const call = resolveOperator(operator, args, scope);
  return call ? [call.instance] : [];
}

function calleesOf({ node, scope, parent }: Site): FunctionInstance[] {
  switch (node.kind) {
    case 'call': {
      const call = resolveCall(node, scope);
      return call.kind === 'function' ? [call.instance] : [];
    }
    case 'binary':
      return operatorCalled(node.operator, [node.left, node.right], scope);
    case 'subscript':
      return operatorCalled('[]', [node.object, node.index], scope);
    case 'reference': {
      const isCalled = parent?.node.kind === 'call' && parent.node.callee === node;
      return isCalled ? [] : functionsIn(lookup(node.name, scope)).map((symbol) => instantiate(symbol));
    }
    default:
      return [];
  }
}

export const reachOf = memoize((start: FunctionInstance): Reach => {
  const functions = new Set([start]);
  const sites: Site[] = [];
  const variables = new Set<VariableSymbol>();
  for (const instance of functions) {
    for (const site of sitesIn(instance)) {
      sites.push(site);
      const variable = isSiteOf(site, 'reference', 'member') ? variableOf(site.node, site.scope) : undefined;
      if (variable) variables.add(variable);
      for (const callee of calleesOf(site)) if (functions.size < MAX_FUNCTIONS) functions.add(callee);
    }
  }
  return { functions: [...functions], sites, variables: [...variables] };
});

/** Names a static variable in plain data, in a way that survives edits to the file. */
export function staticName({ name, scope }: VariableSymbol): string {
  const home = enclosingFunction(scope)?.symbol.name ?? scope.name;
  return home === '' ? name : `${home}::${name}`;
}
