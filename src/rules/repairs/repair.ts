/** What all repairs of an ordering share. */
import type { Witness } from '../../laws';
import { isSiteOf, type Ordering, type Site, type SiteOf } from '../../semantics';
import {
  spanContains,
  type BinaryExpression,
  type ComparisonOperator,
  type Expression,
  type Node,
  type Statement,
} from '../../syntax';
import type { Draft } from '../editing/draft';
import type { Body } from './body';

/** How a proposal is held against the answers that the old comparator gave without contradicting itself. */
export type Trust =
  /** The fault, a slip of the pen or a tolerance, has spoilt those answers too. */
  | 'slip'
  /** It must not change them. */
  | 'evident'
  /** It must be seen to keep them, so it is not offered for code that cannot be run. */
  | 'guess';

export interface Proposal {
  readonly title: string;
  readonly draft: Draft;
  readonly trust: Trust;
  readonly safe?: boolean;
}

export interface Fault {
  readonly ordering: Ordering;
  readonly witness: Witness;
}

/** `body` is the comparator's or that of one of its helpers. */
export type Repair = (body: Body, fault: Fault) => Iterable<Proposal | undefined>;

const RELATIONS = new Set(['<', '>', '<=', '>=']);

export type Comparison = BinaryExpression & { readonly operator: ComparisonOperator };
export type Relation = BinaryExpression & { readonly operator: '<' | '>' | '<=' | '>=' };

export function isRelation(node: Node): node is Relation {
  return node.kind === 'binary' && RELATIONS.has(node.operator);
}

export function isComparison(node: Node): node is Comparison {
  return node.kind === 'binary' && (RELATIONS.has(node.operator) || node.operator === '==' || node.operator === '!=');
}

export function isZero(node: Node): boolean {
  return (node.kind === 'integer' || node.kind === 'floating') && Number(node.value) === 0;
}

/** The number that a literal such as `true` or `-1` stands for. */
export function literalValue(expression: Expression | undefined): number | undefined {
  if (expression?.kind === 'boolean' || expression?.kind === 'integer') return Number(expression.value);
  if (expression?.kind !== 'unary' || (expression.operator !== '-' && expression.operator !== '+')) return undefined;
  const value = literalValue(expression.operand);
  return expression.operator === '-' && value !== undefined ? -value : value;
}

/** The value of a statement that only returns, with or without braces. */
export function returnedBy(statement: Statement | undefined): Expression | undefined {
  if (statement?.kind === 'block' && statement.statements.length === 1) return returnedBy(statement.statements[0]);
  return statement?.kind === 'return' ? statement.value : undefined;
}

/** `if (condition) return <literal>;` */
export interface Exit {
  readonly site: SiteOf<'if'>;
  readonly condition: Expression;
  readonly result: Expression;
  readonly value: number;
}

export function exitsIn(body: Body): Exit[] {
  return body.all('if').flatMap((site) => {
    const { condition, whenTrue } = site.node;
    const result = returnedBy(whenTrue);
    const value = literalValue(result);
    return condition.kind !== 'variable' && result && value !== undefined ? [{ site, condition, result, value }] : [];
  });
}

/** The `if` at the head of a chain of `else if`. */
export function chainHead(site: Site): Site {
  const { parent } = site;
  return isSiteOf(parent, 'if') && parent.node.whenFalse === site.node ? chainHead(parent) : site;
}

/** The operands of nested `&&` and `||`, or the expression itself. */
export function logicalOperands(expression: Expression): Expression[] {
  const isLogical = expression.kind === 'binary' && (expression.operator === '&&' || expression.operator === '||');
  return isLogical ? [...logicalOperands(expression.left), ...logicalOperands(expression.right)] : [expression];
}

/** The values that an expression can stand for: both arms of a `?:`. */
export function armsOf(expression: Expression): Expression[] {
  return expression.kind === 'conditional'
    ? [...armsOf(expression.whenTrue), ...armsOf(expression.whenFalse)]
    : [expression];
}

export function resultsOf(body: Body): Expression[] {
  return body.all('return').flatMap(({ node }) => (node.value ? armsOf(node.value) : []));
}

/** Whether the counterexample's calls evaluated this code, as far as their branches tell. */
export function isOnPath({ span }: Node, { witness }: Fault): boolean {
  const spans = witness.calls.flatMap(({ branches, returnSpan }) =>
    [...branches.map((branch) => branch.span), returnSpan ?? []].flat(),
  );
  return spans.some((taken) => spanContains(taken, span) || spanContains(span, taken));
}

/** The text of an expression as an operand of `&&` or of a comparison's neighbour. */
export function grouped(expression: Expression, text: string): string {
  const isLoose =
    expression.kind === 'conditional' ||
    expression.kind === 'assignment' ||
    (expression.kind === 'binary' && ['||', '&', '|', '^', ','].includes(expression.operator));
  return isLoose ? `(${text})` : text;
}

export function callName(expression: Expression): string | undefined {
  return expression.kind === 'call' && 'name' in expression.callee ? expression.callee.name.last.text : undefined;
}
