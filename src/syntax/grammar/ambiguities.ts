/** The places where C++ reads differently depending on what a name is. Where the file does not say, looks decide. */
import type { NameKind, NameScope } from '../outline/name-scope';
import { isParentheses, isPlainName, isSquareBrackets, isToken, type Piece } from '../outline/piece';

export function kindOfName(name: Piece, scope: NameScope): NameKind | undefined {
  const owner = name.parts.at(-2);
  return owner ? scope.memberKind(owner.text, name.text) : scope.kindOf(name.text);
}

export function namesValue(piece: Piece | undefined, scope: NameScope): boolean {
  const kind = piece?.kind === 'name' ? kindOfName(piece, scope) : undefined;
  return kind === 'value' || kind === 'function';
}

/** Whether a statement declares something although it could be read as an expression. */
export function isDisguisedDeclaration(statement: readonly Piece[], scope: NameScope): boolean {
  return declaresIndirection(statement, scope) || declaresInitializedPointer(statement, scope);
}

/** `ok && f(x);` and `f(x);` against `T * x;`. */
export function beginsWithValue([name, next, , afterOperand]: readonly Piece[], scope: NameScope): boolean {
  if (!isToken(next, '*', '&', '&&')) return next?.kind === 'group';
  if (isToken(afterOperand, '=')) return false;
  return namesValue(name, scope) || (isToken(next, '&&') && isParentheses(afterOperand) && !seemsType(name, scope));
}

/** The parameter of `void f(bool (*less)(T, T));`, which would otherwise be a variable with one argument. */
export function beginsIndirection(list: readonly Piece[], index: number, scope: NameScope): boolean {
  const type = list[index];
  if (!type || list[index + 2]?.kind !== 'group' || !isPlainName(list[index + 1]?.children[1])) return false;
  const isType = type.kind === 'builtin' || (type.kind === 'name' && kindOfName(type, scope) === 'type');
  return isType && declaresIndirection(list.slice(index, index + 3), scope);
}

/** The name of `(name)`, where what follows could begin the operand of a cast as well as continue an expression. */
export function possibleCastTarget(
  group: Piece,
  previous: Piece | undefined,
  next: Piece | undefined,
): Piece | undefined {
  const [only] = group.children;
  if (only?.kind !== 'name' || group.children.length > 1 || !isParentheses(group) || !precedesOperand(previous))
    return undefined;
  return isToken(next, '+', '-', '*', '&', '&&') || next?.kind === 'group' ? only : undefined;
}

/** `(T) - b` against `(a) - b`. */
export function isCastTarget(name: Piece, next: Piece | undefined, scope: NameScope): boolean {
  const isEmptyList = isParentheses(next) && next?.children.length === 0;
  if (isSquareBrackets(next) || isToken(next, '&&') || isEmptyList || namesValue(name, scope)) return false;
  if (kindOfName(name, scope) === 'type' || name.text === 'decltype') return true;
  // Read as a call, `(T)(x)` still means the same.
  return !isParentheses(next) && /^[A-Z]\w*[a-z]/.test(name.text);
}

/** Parentheses may be a cast. */
export function precedesOperand(piece: Piece | undefined): boolean {
  return piece === undefined || piece.kind === 'token' || isParentheses(piece);
}

/** `T (*x)(int);` against `f(*x)(1);`. */
function declaresIndirection([type, group, suffix]: readonly Piece[], scope: NameScope): boolean {
  const [symbol, name] = group?.children ?? [];
  const isIndirect = isToken(symbol, '*', '&') || symbol?.kind === 'member-pointer';
  if (!type || !isParentheses(group) || !isIndirect || suffix?.kind !== 'group' || namesValue(type, scope))
    return false;
  return (
    type.kind === 'builtin' || kindOfName(type, scope) === 'type' || (isPlainName(name) && !namesValue(name, scope))
  );
}

/** `Node* p(first());` against `archive & item(x);`. */
function declaresInitializedPointer([type, symbol, name, group, end]: readonly Piece[], scope: NameScope): boolean {
  if (!isPlainName(name) || !isParentheses(group) || !isToken(end, ';', ',') || namesValue(type, scope)) return false;
  return isToken(symbol, '*') || (isToken(symbol, '&', '&&') && seemsType(type, scope));
}

function seemsType(piece: Piece | undefined, scope: NameScope): boolean {
  if (piece?.kind !== 'name') return piece?.kind === 'builtin';
  return kindOfName(piece, scope) === 'type' || !isPlainName(piece) || /^[A-Z]/.test(piece.text);
}
