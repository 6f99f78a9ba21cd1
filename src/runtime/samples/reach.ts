/** The code that a call can run: the function itself and the user's functions that it calls. */
import {
  argumentOf,
  callOperatorsOf,
  closureType,
  functionsIn,
  innerScope,
  instantiate,
  lookup,
  resolveCall,
  resolveOperator,
  variableOf,
  type FunctionInstance,
  type Scope,
  type Site,
  type VariableSymbol,
} from '../../semantics';
import { childrenOf, isTypeNode, type Expression, type Node } from '../../syntax';

export interface Reach {
  /** The function itself comes first, and nearer helpers before farther ones. */
  readonly functions: readonly FunctionInstance[];
  /** The statements and expressions of all their bodies. */
  readonly sites: readonly Site[];
  /** Every variable and field that they name. */
  readonly variables: readonly VariableSymbol[];
}

/** A comparator that needs more helpers than this is mostly a walk through somebody else's library. */
const MAX_FUNCTIONS = 40;

/** The statements and expressions of one body, parents first. Lambdas inside it are not entered. */
export function sitesIn(instance: FunctionInstance): Site[] {
  const sites: Site[] = [];
  const visit = (node: Node, scope: Scope, parent: Site | undefined): void => {
    if (node.kind === 'name' || (isTypeNode(node) && node.kind !== 'unreadable')) return;
    const site = { node, scope: innerScope(node, scope), parent };
    sites.push(site);
    if (node.kind === 'lambda' || node.kind === 'class') return;
    for (const child of childrenOf(node)) visit(child, site.scope, site);
  };
  if (instance.declaration.body) visit(instance.declaration.body, instance.scope, undefined);
  return sites;
}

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
    case 'lambda':
      return callOperatorsOf(closureType(node, scope)).map((symbol) => instantiate(symbol));
    case 'reference': {
      const isCalled = parent?.node.kind === 'call' && parent.node.callee === node;
      return isCalled ? [] : functionsIn(lookup(node.name, scope)).map((symbol) => instantiate(symbol));
    }
    default:
      return [];
  }
}

const reaches = new WeakMap<FunctionInstance, Reach>();

export function reachOf(start: FunctionInstance): Reach {
  const known = reaches.get(start);
  if (known) return known;
  const functions = new Set([start]);
  const sites: Site[] = [];
  const variables = new Set<VariableSymbol>();
  for (const instance of functions) {
    for (const site of sitesIn(instance)) {
      sites.push(site);
      const { node, scope } = site;
      const variable = node.kind === 'reference' || node.kind === 'member' ? variableOf(node, scope) : undefined;
      if (variable) variables.add(variable);
      for (const callee of calleesOf(site)) if (functions.size < MAX_FUNCTIONS) functions.add(callee);
    }
  }
  const reach = { functions: [...functions], sites, variables: [...variables] };
  reaches.set(start, reach);
  return reach;
}

/** Names a static variable in plain data. The position tells static locals of one name apart. */
export function staticName({ name, declaration }: VariableSymbol): string {
  return `${name}@${declaration.span.start}`;
}
