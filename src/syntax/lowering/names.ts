import type { Expression, Name, NamePart, Span, TemplateArgument } from '../ast';
import { namesValue } from '../grammar/ambiguities';
import { MAX_NESTING } from '../limits';
import { isParentheses, isToken, splitList, type Piece, type PiecePart } from '../outline/piece';
import { readPieces } from '../outline/piece-reader';
import type { TokenRange } from '../outline/token-stream';
import { nested, spanOf, TOO_DEEP, unreadable, type Context } from './context';
import { readExpression, readExpressionIn } from './expressions';
import { tryReadType } from './types';

export function lowerName(context: Context, piece: Piece): Name {
  const parts = piece.parts.map((part) => lowerPart(context, part));
  const last = parts.pop() ?? { text: piece.text, span: spanOf(context, piece) };
  const name: Name = {
    kind: 'name',
    qualifiers: parts,
    last,
    span: piece.first === piece.last ? last.span : spanOf(context, piece),
  };
  return context.tokens.text(piece.first) === '::' ? { ...name, isGlobal: true } : name;
}

export function nameOf(part: NamePart): Name {
  return { kind: 'name', qualifiers: [], last: part, span: part.span };
}

export function callOf(part: NamePart, args: readonly Expression[], span: Span): Expression {
  return { kind: 'call', callee: { kind: 'reference', name: nameOf(part), span: part.span }, args, span };
}

function lowerPart(context: Context, { text, first, last, args, operand }: PiecePart): NamePart {
  const span = context.tokens.span(first, last);
  if (args) return { text, span, templateArguments: readTemplateArguments(context, args) };
  if (operand && text === 'decltype') return { text, span, decltype: readExpressionIn(context, operand) };
  return { text, span };
}

function readTemplateArguments(outer: Context, range: TokenRange): TemplateArgument[] {
  const context = nested(outer);
  if (context.depth > MAX_NESTING) return [unreadable(context, range, TOO_DEEP)];
  return splitList(readPieces(context, range)).map((pieces) =>
    pieces.length > 0 ? readTypeOrExpression(context, pieces) : unreadable(context, range, 'an argument is missing'),
  );
}

export function readTypeOrExpression(context: Context, pieces: readonly Piece[]): TemplateArgument {
  return (mayBeType(context, pieces) ? tryReadType(context, pieces) : undefined) ?? readExpression(context, pieces);
}

function mayBeType(context: Context, pieces: readonly Piece[]): boolean {
  const [first, second] = pieces;
  if (first?.kind === 'token') return isToken(first, 'const', 'struct', 'class', 'union', 'enum');
  if (first?.kind !== 'name' && first?.kind !== 'builtin') return false;
  if (!second || isToken(second, '...')) return true;
  if (namesValue(first, context.scope) || first.text.endsWith('_cast')) return false;
  // `int(n)` and `a[i]` are values; `int(Key)` and `Key[8]` are types.
  if (isParentheses(second)) return !namesValue(second.children[0], context.scope);
  if (second.kind !== 'group' || second.children.length === 0) return true;
  return first.kind === 'builtin' || context.scope.kindOf(first.text) === 'type';
}
