import type { TemplateHeader, TemplateParameter } from '../ast';
import { isToken, splitList, type Piece } from '../outline/piece';
import { readPieces } from '../outline/piece-reader';
import { flag, nested, spanOf, spanOfPieces, unreadable, type Context } from './context';
import { readExpression } from './expressions';
import { readTypeOrExpression } from './names';
import { tryReadParameters } from './types';

/** Declares the parameters in the context's scope. */
export function readTemplateHeader(context: Context, header: Piece, constraint: readonly Piece[] = []): TemplateHeader {
  const range = { from: header.first + (header.text === 'template' ? 2 : 1), to: header.last };
  const inner = nested(context);
  // A `typename` that stands alone is a specifier with no piece of its own, which leaves an empty element.
  const elements = splitList(readPieces(inner, range));
  if (context.tokens.text(header.last - 1) === 'typename') elements.push([]);
  return {
    kind: 'template',
    parameters: elements.map((pieces) => readParameter(inner, pieces, header)),
    span: spanOf(context, header, constraint.at(-1) ?? header),
    ...(constraint.length > 0 && { constraint: readExpression(context, constraint) }),
  };
}

function readParameter(context: Context, pieces: readonly Piece[], header: Piece): TemplateParameter {
  const equals = pieces.findIndex((piece) => isToken(piece, '='));
  const head = equals < 0 ? pieces : pieces.slice(0, equals);
  const defaultPieces = equals < 0 ? [] : pieces.slice(equals + 1);
  const isPack = head.some((piece) => isToken(piece, '...') || piece.specifiers.includes('...'));
  const declared = head.filter((piece) => !isToken(piece, '...'));
  const { name, valueType } = declaresType(head)
    ? readTypeParameter(context, declared)
    : readValueParameter(context, declared);
  return {
    kind: 'template-parameter',
    name,
    span: pieces.length > 0 ? spanOfPieces(context, pieces) : spanOf(context, header),
    ...(valueType && { valueType }),
    ...(defaultPieces.length > 0 && { defaultValue: readTypeOrExpression(context, defaultPieces) }),
    ...flag('isPack', isPack),
  };
}

/** `typename T` does, and `typename Trait<T>::type N` does not. */
function declaresType([first]: readonly Piece[]): boolean {
  if (!first || first.kind === 'template' || isToken(first, 'class', '...')) return true;
  return first.specifiers.includes('typename') && first.parts.length === 1;
}

type Named = Pick<TemplateParameter, 'name' | 'valueType'>;

function readTypeParameter(context: Context, pieces: readonly Piece[]): Named {
  const name = pieces.findLast((piece) => piece.kind === 'name')?.text ?? '';
  context.scope.declare(name, pieces[0]?.kind === 'template' ? 'template' : 'type');
  return { name };
}

function readValueParameter(context: Context, pieces: readonly Piece[]): Named {
  const [parameter] = tryReadParameters(context, pieces) ?? [];
  if (!parameter) return { name: '', valueType: unreadable(context, pieces, 'it is not a template parameter') };
  const { name, type } = parameter;
  // A named type here may be a concept, which would make the parameter a type.
  const isValue = type.kind !== 'named-type' || context.scope.kindOf(type.name.last.text) === 'type';
  if (name && isValue) context.scope.declare(name.text, 'value');
  return { name: name?.text ?? '', valueType: type };
}

/** The number of pieces in the constraint that begins at `from`: primary expressions joined by `&&` and `||`. */
export function constraintLength(pieces: readonly Piece[], from: number): number {
  let end = from + 1;
  while (isToken(pieces[end], '&&', '||')) end += 2;
  return Math.min(end, pieces.length) - from;
}
