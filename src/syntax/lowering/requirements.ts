import type { Expression, Requirement } from '../ast';
import { MAX_NESTING } from '../limits';
import { interiorOf, isToken, splitList, type Piece } from '../outline/piece';
import { readPieces } from '../outline/piece-reader';
import { nested, spanOf, TOO_DEEP, unreadable, type Context } from './context';
import { readExpression, readExpressionIn } from './expressions';
import { declareParameters } from './functions';
import { lowerName } from './names';
import { readType, tryReadParameters } from './types';

export function lowerRequires(outer: Context, piece: Piece): Expression {
  const context = nested(outer, 'block', outer.scope.enter());
  if (context.depth > MAX_NESTING) return unreadable(context, [piece], TOO_DEEP);
  const parts = readPieces(context, { from: piece.first + 1, to: piece.last + 1 });
  const body = parts.pop();
  const written = parts[0]?.children ?? [];
  const parameters = written.length > 0 ? tryReadParameters(context, written) : [];
  if (!body || !parameters) return unreadable(context, [piece], 'its parameters are not valid');
  declareParameters(context, parameters);
  const lines = splitList(readPieces(context, interiorOf(body)), ';').filter((line) => line.length > 0);
  const requirements = lines.map((line) => readRequirement(context, line));
  return { kind: 'requires', parameters, requirements, span: spanOf(context, piece) };
}

function readRequirement(context: Context, line: readonly Piece[]): Requirement {
  const [first, , concept] = line;
  if (first?.kind === 'braces') {
    const expression = readExpressionIn(context, interiorOf(first));
    return { demands: 'expression', expression, ...(concept && { constraint: lowerName(context, concept) }) };
  }
  if (isToken(first, 'requires') && line.length > 1)
    return { demands: 'truth', expression: readExpression(context, line.slice(1)) };
  if (line.length === 1 && first?.specifiers.includes('typename'))
    return { demands: 'type', type: readType(context, line) };
  return { demands: 'expression', expression: readExpression(context, line) };
}
