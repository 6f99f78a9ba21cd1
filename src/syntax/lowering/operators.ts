import type { ArithmeticOperator, BinaryOperator, Expression, Span, UnaryOperator } from '../ast';
import type { TreeNode } from '../grammar/tree-node';
import { isToken } from '../outline/piece';
import { joinSpans, spanOf, unreadable, type Context } from './context';
import { lowerExpression, lowerField } from './expressions';
import { lowerTypeDescriptor } from './types';

const ARITHMETIC: readonly ArithmeticOperator[] = ['+', '-', '*', '/', '%', '&', '|', '^', '<<', '>>'];
const BINARY: readonly BinaryOperator[] = [
  ...ARITHMETIC,
  '<',
  '>',
  '<=',
  '>=',
  '==',
  '!=',
  '<=>',
  '&&',
  '||',
  ',',
  '.*',
  '->*',
];
const UNARY: readonly UnaryOperator[] = ['+', '-', '!', '~', '*', '&', '++', '--'];
const BINARY_BY_TEXT = new Map<string, BinaryOperator>(BINARY.map((operator) => [operator, operator]));
const UNKNOWN_OPERATOR = 'the operator is not supported';

function outerSpan(expression: Expression): Span {
  return expression.parentheses ?? expression.span;
}

export function lowerBinary(context: Context, node: TreeNode): Expression {
  const symbol = node.field('left')?.following;
  const operator = BINARY_BY_TEXT.get(symbol?.text ?? '');
  if (!symbol || !operator) return unreadable(context, node, UNKNOWN_OPERATOR);
  const left = lowerField(context, node, 'left');
  const right = lowerField(context, node, 'right');
  const operatorSpan = spanOf(context, symbol);
  const span = spanOf(context, node);
  // The grammar saw a `%` in place of `.*` or `->*`, which bind tighter than that.
  if (
    operator.endsWith('*') &&
    operator !== '*' &&
    left.kind === 'binary' &&
    !left.parentheses &&
    /^[*/%]$/.test(left.operator)
  ) {
    const tighter = joinSpans(outerSpan(left.right), outerSpan(right));
    return { ...left, span, right: { kind: 'binary', operator, operatorSpan, left: left.right, right, span: tighter } };
  }
  // The grammar allows no `%` left of `=`, and so reads `p.*m = x` as `p % (m = x)`.
  return applyPrefix(span, right, (operand, whole) => ({
    kind: 'binary',
    operator,
    operatorSpan,
    left,
    right: operand,
    span: whole,
  }));
}

/** The grammar nests `a, b, c` to the right, and C++ to the left. */
export function lowerComma(context: Context, node: TreeNode): Expression {
  let result = lowerField(context, node, 'left');
  for (let rest: TreeNode | undefined = node.field('right'); rest;) {
    const isList: boolean = rest.type === 'comma_expression';
    const operand = (isList ? rest.field('left') : undefined) ?? rest;
    const operatorSpan = spanOf(context, operand.preceding);
    const right = lowerExpression(context, operand);
    result = { kind: 'binary', operator: ',', operatorSpan, left: result, right, span: spanOf(context, node, operand) };
    rest = isList ? rest.field('right') : undefined;
  }
  return result;
}

export function lowerAssignment(context: Context, node: TreeNode, left = node.field('left') ?? node): Expression {
  const span = spanOf(context, left, node);
  // The grammar may read `c ? a : b = x` as an assignment to the whole conditional.
  if (left.type === 'conditional_expression') {
    const condition = lowerField(context, left, 'condition');
    const whenTrue = lowerField(context, left, 'consequence');
    return {
      kind: 'conditional',
      condition,
      whenTrue,
      whenFalse: lowerAssignment(context, node, left.field('alternative')),
      span,
    };
  }
  const value = lowerField(context, node, 'right');
  if (isToken(left.first, 'throw')) return { kind: 'throw', operand: value, span };
  const symbol = left.following;
  const operator = ARITHMETIC.find((candidate) => `${candidate}=` === symbol.text);
  const target = lowerExpression(context, left);
  return {
    kind: 'assignment',
    target,
    value,
    operatorSpan: spanOf(context, symbol),
    span,
    ...(operator && { operator }),
  };
}

export function lowerUnary(context: Context, node: TreeNode): Expression {
  const operator = UNARY.find((candidate) => isToken(node.first, candidate));
  if (!operator) return unreadable(context, node, UNKNOWN_OPERATOR);
  return applyPrefix(spanOf(context, node), lowerField(context, node, 'argument'), (operand, span) => ({
    kind: 'unary',
    operator,
    operand,
    span,
  }));
}

export function lowerCast(context: Context, node: TreeNode): Expression {
  const type = lowerTypeDescriptor(context, node.field('type') ?? node);
  return applyPrefix(spanOf(context, node), lowerField(context, node, 'value'), (operand, span) => ({
    kind: 'cast',
    style: 'c',
    type,
    operand,
    span,
  }));
}

/** The grammar allows no `++x` or cast left of `=`, and so reads `++x %= m` as `++(x %= m)`. */
function applyPrefix(
  span: Span,
  operand: Expression,
  build: (operand: Expression, span: Span) => Expression,
): Expression {
  if (operand.kind !== 'assignment' || operand.parentheses) return build(operand, span);
  return { ...operand, span, target: build(operand.target, { ...span, end: outerSpan(operand.target).end }) };
}

export function lowerFold(context: Context, node: TreeNode): Expression {
  const left = node.field('left');
  const right = node.field('right');
  const operator = BINARY_BY_TEXT.get((left?.following ?? right?.preceding)?.text ?? '');
  if (!operator) return unreadable(context, node, UNKNOWN_OPERATOR);
  return {
    kind: 'fold',
    operator,
    span: spanOf(context, node),
    ...(left && { left: lowerExpression(context, left) }),
    ...(right && { right: lowerExpression(context, right) }),
  };
}
