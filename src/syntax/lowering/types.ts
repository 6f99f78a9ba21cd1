import type { BuiltinTypeName, Parameter, TypeNode } from '../ast';
import { NAME } from '../grammar/grammar';
import type { TreeNode } from '../grammar/tree-node';
import { looksLikeMacro } from '../outline/keywords';
import { isToken, type Piece } from '../outline/piece';
import { flag, joinSpans, parse, spanOf, unreadable, type Context } from './context';
import { lowerExpression, readExpressionIn } from './expressions';
import { lowerName } from './names';

/** A declarator with its type worked out. */
export interface Declared {
  readonly type: TypeNode;
  /** The name, or the brackets of a structured binding. */
  readonly name?: Piece;
  /** Set if a function is declared; the type is then what stands before its name. */
  readonly signature?: TreeNode;
}

const NO_TYPE = 'it is not a type';

const ONE_WORD_TYPES = new Map<string, BuiltinTypeName>([
  ['void', 'void'],
  ['bool', 'bool'],
  ['_Bool', 'bool'],
  ['float', 'float'],
  ['wchar_t', 'wchar_t'],
  ['char8_t', 'char8_t'],
  ['char16_t', 'char16_t'],
  ['char32_t', 'char32_t'],
  ['__float128', 'long double'],
  ['__int128_t', '__int128'],
  ['__uint128_t', 'unsigned __int128'],
]);

function builtinName(words: readonly string[]): BuiltinTypeName {
  const oneWord = ONE_WORD_TYPES.get(words[0] ?? '');
  if (oneWord) return oneWord;
  const longs = words.filter((word) => word === 'long').length;
  if (words.includes('double')) return longs > 0 ? 'long double' : 'double';
  if (words.includes('char') && words.includes('signed')) return 'signed char';
  const sized = (['char', 'short', '__int128'] as const).find((word) => words.includes(word));
  const byLength = longs > 1 || words.includes('__int64') ? 'long long' : 'long';
  const signed = sized ?? (longs > 0 || words.includes('__int64') ? byLength : 'int');
  return words.includes('unsigned') ? `unsigned ${signed}` : signed;
}

/** The type that one piece names. */
export function lowerTypePiece(context: Context, piece: Piece): TypeNode {
  const span = spanOf(context, piece);
  if (piece.kind === 'builtin') {
    const [concept] = piece.children;
    const isConcept = concept !== undefined && !looksLikeMacro(concept.text);
    if (piece.text === 'auto')
      return { kind: 'auto-type', span, ...(isConcept && { constraint: lowerName(context, concept) }) };
    const words = Array.from({ length: piece.last - piece.first + 1 }, (_, at) =>
      context.tokens.text(piece.first + at),
    );
    return { kind: 'builtin-type', name: builtinName(words), span, ...flag('isConst', words.includes('const')) };
  }
  if (piece.kind !== 'name') return unreadable(context, [piece], NO_TYPE);
  const operand = piece.text === 'decltype' ? piece.parts[0]?.operand : undefined;
  if (!operand) return { kind: 'named-type', name: lowerName(context, piece), span };
  const isAuto = context.tokens.text(operand.from) === 'auto' && operand.to === operand.from + 1;
  if (isAuto) return { kind: 'auto-type', isDecltype: true, span };
  return { kind: 'decltype-type', expression: readExpressionIn(context, operand), span };
}

/** The type that a declaration, parameter or type descriptor begins with. `defined` stands for a class defined there. */
export function lowerBaseType(context: Context, holder: TreeNode, defined?: TypeNode): TypeNode {
  const specifier = holder.field('type');
  if (!specifier) return unreadable(context, holder, NO_TYPE);
  const type = defined ?? lowerTypePiece(context, (specifier.field('name') ?? specifier).first);
  const qualifier = holder.child('type_qualifier');
  if (!qualifier) return type;
  const isLeading = qualifier.first.first < specifier.first.first;
  return {
    ...type,
    isConst: true,
    span: isLeading ? spanOf(context, qualifier, specifier) : spanOf(context, specifier, qualifier),
  };
}

export function lowerTypeDescriptor(context: Context, descriptor: TreeNode): TypeNode {
  return applyDeclarator(context, lowerBaseType(context, descriptor), descriptor.field('declarator')).type;
}

export function tryReadType(context: Context, pieces: readonly Piece[]): TypeNode | undefined {
  const [first] = pieces;
  const last = pieces.at(-1);
  if (!first || !last) return undefined;
  if (first === last)
    return first.kind === 'name' || first.kind === 'builtin' ? lowerTypePiece(context, first) : undefined;
  if (isToken(last, '...')) {
    const pattern = tryReadType(context, pieces.slice(0, -1));
    return pattern && { kind: 'expansion-type', pattern, span: spanOf(context, first, last) };
  }
  const descriptor = parse(context, pieces, { before: ['using', NAME, '='], after: [';'] })?.[0]?.field('type');
  return descriptor && lowerTypeDescriptor(context, descriptor);
}

export function readType(context: Context, pieces: readonly Piece[]): TypeNode {
  return tryReadType(context, pieces) ?? unreadable(context, pieces, NO_TYPE);
}

/** Folds pointers, references, arrays and parameter lists into the type, from the outside in. */
export function applyDeclarator(context: Context, base: TypeNode, declarator: TreeNode | undefined): Declared {
  let type = base;
  for (let node = declarator; node; node = innerDeclarator(node)) {
    if (node.type === 'identifier' || node.type === 'structured_binding_declarator') {
      return node.first.kind === 'token' ? { type } : { type, name: node.first };
    }
    const name = node.type === 'function_declarator' ? declaredName(node.field('declarator')) : undefined;
    if (name) return { type, name, signature: node };
    type = derive(context, type, node);
  }
  return { type };
}

function innerDeclarator(node: TreeNode): TreeNode | undefined {
  const isWrapper = /(?:reference|parenthesized|variadic)_declarator$/.test(node.type);
  return isWrapper ? node.children.at(-1) : node.field('declarator');
}

function declaredName(node: TreeNode | undefined): Piece | undefined {
  if (node?.type === 'parenthesized_declarator') return declaredName(node.children[0]);
  return node?.type === 'identifier' ? node.first : undefined;
}

function derive(context: Context, target: TypeNode, node: TreeNode): TypeNode {
  const through = (last: Piece | TreeNode): TypeNode['span'] => joinSpans(target.span, spanOf(context, last));
  switch (node.type.replace('abstract_', '')) {
    case 'pointer_declarator': {
      const qualifier = node.child('type_qualifier');
      const common = { target, span: through(qualifier ?? node.first), ...flag('isConst', qualifier !== undefined) };
      if (node.first.kind !== 'member-pointer') return { kind: 'pointer-type', ...common };
      return { kind: 'member-pointer-type', owner: lowerName(context, node.first), ...common };
    }
    case 'reference_declarator':
      return { kind: 'reference-type', target, isRvalue: node.first.text === '&&', span: through(node.first) };
    case 'array_declarator': {
      const size = node.field('size');
      return {
        kind: 'array-type',
        element: target,
        span: through(node.last),
        ...(size && { length: lowerExpression(context, size) }),
      };
    }
    case 'function_declarator': {
      const result = trailingType(context, node) ?? target;
      return {
        kind: 'function-type',
        result,
        parameters: lowerParameters(context, node.field('parameters')),
        span: through(node.last),
      };
    }
    default:
      return target;
  }
}

export function trailingType(context: Context, signature: TreeNode | undefined): TypeNode | undefined {
  const descriptor = signature?.child('trailing_return_type')?.child('type_descriptor');
  return descriptor && lowerTypeDescriptor(context, descriptor);
}

/** The type of a declarator, which for `typedef bool Less(int, int)` or a parameter is a function type. */
export function wholeType(context: Context, declared: Declared): TypeNode {
  return declared.signature ? derive(context, declared.type, declared.signature) : declared.type;
}

/** The `this Self& self` of C++23. No argument goes with it, so it is not among the parameters. */
export function isObjectParameter(node: TreeNode): boolean {
  return node.first.specifiers.includes('this');
}

export function tryReadParameters(context: Context, pieces: readonly Piece[]): Parameter[] | undefined {
  const declaration = parse(context, pieces, { before: ['void', NAME, '('], after: [')', ';'] })?.[0];
  const list = declaration?.field('declarator')?.field('parameters');
  return list && lowerParameters(context, list);
}

export function lowerParameters(context: Context, list: TreeNode | undefined): Parameter[] {
  const parameters = (list?.children ?? [])
    .filter((node) => !isObjectParameter(node))
    .map((node) => lowerParameter(context, node));
  const [only] = parameters;
  const isVoid = parameters.length === 1 && only?.type.kind === 'builtin-type' && only.type.name === 'void';
  return isVoid ? [] : parameters;
}

export function lowerParameter(context: Context, node: TreeNode): Parameter {
  const declared = applyDeclarator(context, lowerBaseType(context, node), node.field('declarator'));
  const defaultValue = node.field('default_value');
  const isPack = node.type === 'variadic_parameter_declaration' || declared.name?.specifiers.includes('...') === true;
  return {
    kind: 'parameter',
    type: wholeType(context, declared),
    span: context.tokens.span(node.first.lead, node.last.last),
    ...(declared.name && { name: lowerName(context, declared.name).last }),
    ...(defaultValue && { defaultValue: lowerExpression(context, defaultValue) }),
    ...flag('isPack', isPack),
  };
}
