import type { Initializer, Span, TypeNode, VariableDeclaration } from '../ast';
import { kindOfName, namesValue } from '../grammar/ambiguities';
import type { TreeNode } from '../grammar/tree-node';
import { isParentheses, isPlainName, isToken, splitList, type Piece } from '../outline/piece';
import { flag, spanOf, type Context } from './context';
import { lowerExpression, readExpression, readInitializer } from './expressions';
import { lowerName, nameOf } from './names';

export interface VariableParts {
  readonly type: TypeNode;
  /** The name, or the brackets of a structured binding. */
  readonly name: Piece;
  /** What follows `=`, or the parentheses or braces. */
  readonly value: TreeNode | undefined;
  readonly bitWidth?: readonly Piece[];
  readonly specifiers: readonly string[];
  readonly span: Span;
}

export function lowerVariable(context: Context, parts: VariableParts): VariableDeclaration {
  const { name, value, span } = parts;
  const has = (specifier: string): boolean => parts.specifiers.includes(specifier);
  const bindings =
    name.kind === 'group' ? name.children.filter(isPlainName).map((each) => lowerName(context, each).last) : undefined;
  for (const { text } of bindings ?? []) context.scope.declare(text, 'value');
  if (isPlainName(name)) context.scope.declare(name.text, 'value');

  return {
    kind: 'variable',
    name: bindings ? nameOf({ text: '', span: spanOf(context, name) }) : lowerName(context, name),
    type: has('constexpr') ? asConst(parts.type) : parts.type,
    span,
    ...(bindings && { bindings }),
    ...(value && { initializer: lowerInitializer(context, value) }),
    ...(parts.bitWidth && { bitWidth: readExpression(context, parts.bitWidth) }),
    ...flag('isStatic', has('static') || has('thread_local')),
    ...flag('isExtern', has('extern')),
    ...flag('isConstexpr', has('constexpr')),
    ...flag('isMutable', has('mutable')),
  };
}

function asConst(type: TypeNode): TypeNode {
  if (type.kind === 'array-type') return { ...type, element: asConst(type.element) };
  return type.kind === 'reference-type' ? type : { ...type, isConst: true };
}

function lowerInitializer(context: Context, value: TreeNode): Initializer {
  if (!isToken(value.preceding, '=')) return readInitializer(context, value.first);
  const args = [lowerExpression(context, value)];
  return { kind: 'initializer', style: 'equals', args, span: spanOf(context, value.preceding, value) };
}

/**
 * Whether `T x(…);` defines a variable. The grammar takes it for a function whenever the arguments could be parameters,
 * as in `vector<int> d(n);` and `priority_queue<T, C, F> pq(cmp);`.
 */
export function holdsArguments(context: Context, type: TypeNode, signature: TreeNode): boolean {
  const list = signature.last;
  const isVoid = type.kind === 'builtin-type' && type.name === 'void';
  if (context.place === 'class' || !isParentheses(list) || isVoid || signature.first.text.startsWith('operator'))
    return false;
  const elements = splitList(list.children);
  if (elements.length === 0 || elements.some((element) => isEvidentParameter(context, element))) return false;
  if (context.place === 'block') return true;
  return (
    elements.some((element) => isEvidentArgument(context, element)) || isFragmentContainer(context, type, elements)
  );
}

function isEvidentParameter(context: Context, [first, second, third]: readonly Piece[]): boolean {
  if (!first || first.kind === 'token') return true;
  if (isParentheses(second) || second?.kind === 'braces') return third?.kind === 'group' && first.kind === 'builtin';
  if (first.kind === 'builtin' || second?.kind === 'name' || isToken(second, 'const')) return true;
  const isUnnamedIndirection = isToken(second, '*', '&', '&&') && third?.kind !== 'name';
  return isUnnamedIndirection || (context.place !== 'block' && kindOfName(first, context.scope) === 'type');
}

function isEvidentArgument(context: Context, [first, second]: readonly Piece[]): boolean {
  return namesValue(first, context.scope) || (isParentheses(second) && !isToken(second?.children[0], '*', '&'));
}

/** In a fragment nothing declares the `n` of `vector<int> d(n);`, but a type would hardly be named so. */
function isFragmentContainer(context: Context, type: TypeNode, elements: readonly (readonly Piece[])[]): boolean {
  const isTemplate = type.kind === 'named-type' && type.name.last.templateArguments !== undefined;
  const looksLikeVariable = ([first, second]: readonly Piece[]): boolean =>
    first !== undefined &&
    isPlainName(first) &&
    /^(?:[a-z]\w*|[A-Z])$/.test(first.text) &&
    !second &&
    !kindOfName(first, context.scope);
  return isTemplate && elements.every(looksLikeVariable);
}
