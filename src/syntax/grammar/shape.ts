import type { NameKind, NameScope } from '../outline/name-scope';
import { isParentheses, isPlainName, isSquareBrackets, isToken, type Piece } from '../outline/piece';
import { NAME, type Grammar, type Parsed } from './grammar';
import { TreeNode } from './tree-node';

/** Unlike a name, it can only be a value. */
const VALUE = '1';
/** Can only be a type. */
const TYPE = 'int';

/** Can only begin a declaration. */
const DECLARATION = 'static';

/** Stand-ins of the same precedence, for tokens that the grammar lacks or would misread. Lowering reads the real one. */
const STAND_INS = new Map([
  ['<', '<='],
  ['.*', '%'],
  ['->*', '%'],
  ['co_return', 'return'],
  ['~', '!'],
  ['co_await', '!'],
  ['co_yield', '!'],
]);

/** After `(name)`, these begin an operand of a cast just as well as they continue an expression. */
const AMBIGUOUS_AFTER_PARENTHESES = ['+', '-', '*', '&', '&&'];

export interface ShapeOptions {
  /** Words around the pieces that make them a statement, such as `return` and `;`. */
  readonly before?: readonly string[];
  readonly after?: readonly string[];
  /** The pieces are a statement or declaration, so their first name may be a type or a value. */
  readonly isStatement?: boolean;
  /** The place or the specifiers rule out an expression. */
  readonly isDeclaration?: boolean;
  /** The name of a function that has no return type. */
  readonly untypedName?: Piece;
}

/** Parses pieces by their shape. Wherever C++ is ambiguous, the placeholder for a name says what the name is. */
export function parseShape(
  grammar: Grammar,
  scope: NameScope,
  pieces: readonly Piece[],
  options: ShapeOptions,
): Parsed<TreeNode> {
  const [first] = pieces;
  const last = pieces.at(-1);
  if (!first || !last) return 'syntax-error';
  const printer = new ShapePrinter(scope, options.untypedName);
  printer.add(first, ...(options.before ?? []));
  const isTypeFirst = (first.kind === 'name' || first.kind === 'builtin') && first !== options.untypedName;
  const isDeclaration =
    isTypeFirst &&
    (options.isDeclaration ||
      (options.isStatement && (declaresIndirection(pieces, scope) || declaresInitializedPointer(pieces, scope))));
  if (isDeclaration) printer.add(first, DECLARATION, TYPE);
  printer.addList(
    isDeclaration ? pieces.slice(1) : pieces,
    options.isStatement === true && !isDeclaration,
    isDeclaration ? first : undefined,
  );
  printer.add(last, ...(options.after ?? []));
  const nodes = grammar.parse(printer.words);
  return typeof nodes === 'string' ? nodes : nodes.map((node) => new TreeNode(node, printer.pieces));
}

export function kindOfName(name: Piece, scope: NameScope): NameKind | undefined {
  const owner = name.parts.at(-2);
  return owner ? scope.memberKind(owner.text, name.text) : scope.kindOf(name.text);
}

export function namesValue(piece: Piece | undefined, scope: NameScope): boolean {
  const kind = piece?.kind === 'name' ? kindOfName(piece, scope) : undefined;
  return kind === 'value' || kind === 'function';
}

class ShapePrinter {
  readonly words: string[] = [];
  readonly pieces: Piece[] = [];

  constructor(
    private readonly scope: NameScope,
    private readonly untypedName: Piece | undefined,
  ) {}

  add(piece: Piece, ...words: readonly string[]): void {
    for (const word of words) {
      this.words.push(word);
      this.pieces.push(piece);
    }
  }

  addList(list: readonly Piece[], isStatement: boolean, before?: Piece): void {
    list.forEach((piece, index) => {
      const previous = list[index - 1] ?? before;
      if ((!previous || isToken(previous, ',')) && this.beginsIndirection(list, index))
        this.add(piece, DECLARATION, TYPE);
      else if (piece === this.untypedName) this.add(piece, 'void', NAME);
      else if (piece.kind === 'name') this.add(piece, isStatement && index === 0 ? this.leadingName(list) : NAME);
      else if (piece.kind === 'group') this.addGroup(piece, previous, list[index + 1]);
      else if (piece.kind === 'token') this.addToken(piece, previous, list[index + 1]);
      else this.add(piece, ...placeholderFor(piece, previous));
    });
  }

  /** `void f(bool (*less)(T, T));` would otherwise be a variable with one argument. */
  private beginsIndirection(list: readonly Piece[], index: number): boolean {
    const type = list[index];
    if (!type || list[index + 2]?.kind !== 'group' || !isPlainName(list[index + 1]?.children[1])) return false;
    const isType = type.kind === 'builtin' || (type.kind === 'name' && kindOfName(type, this.scope) === 'type');
    return isType && declaresIndirection(list.slice(index, index + 3), this.scope);
  }

  /** `T * x;` against `ok && f(x);`. */
  private leadingName([name, next, , afterOperand]: readonly Piece[]): string {
    if (isToken(next, '*', '&', '&&')) {
      const isValue =
        namesValue(name, this.scope) ||
        (isToken(next, '&&') && isParentheses(afterOperand) && !seemsType(name, this.scope));
      return isValue && !isToken(afterOperand, '=') ? VALUE : NAME;
    }
    return next?.kind === 'group' ? VALUE : NAME;
  }

  private addGroup(group: Piece, previous: Piece | undefined, next: Piece | undefined): void {
    const [only] = group.children;
    const isOperand = previous === undefined || previous.kind === 'token' || isParentheses(previous);
    const isAmbiguous = isToken(next, ...AMBIGUOUS_AFTER_PARENTHESES) || next?.kind === 'group';
    this.add(group, group.text);
    if (only?.kind === 'name' && group.children.length === 1 && isParentheses(group) && isOperand && isAmbiguous) {
      this.add(only, this.isCastTarget(only, next) ? TYPE : VALUE);
    } else if (isSequenceOfAssignments(group, previous)) {
      this.add(group, VALUE);
    } else if (!isCaptureList(group, previous)) {
      this.addList(group.children, isToken(previous, 'for', 'if', 'while', 'switch'));
    }
    this.add(group, isParentheses(group) ? ')' : ']');
  }

  /** `(T) - b` against `(a) - b`. */
  private isCastTarget(name: Piece, next: Piece | undefined): boolean {
    if (isSquareBrackets(next) || isToken(next, '&&') || (isParentheses(next) && next?.children.length === 0))
      return false;
    const kind = kindOfName(name, this.scope);
    if (kind === 'type' || name.text === 'decltype') return true;
    if (kind === 'value' || kind === 'function') return false;
    // Read as a call, `(T)(x)` still means the same.
    if (isParentheses(next)) return false;
    return /^[A-Z]\w*[a-z]/.test(name.text);
  }

  private isPostfix(previous: Piece | undefined, next: Piece | undefined): boolean {
    if (!previous || previous.kind === 'token') return isToken(previous, '++', '--') && this.words.at(-1) === NAME;
    if (!isParentheses(previous)) return true;
    const precedesOperand = next !== undefined && next.kind !== 'token' && !isSquareBrackets(next);
    const isCast = precedesOperand || (previous.children.length === 1 && previous.children[0]?.kind === 'builtin');
    return !isCast;
  }

  private addToken(token: Piece, previous: Piece | undefined, next: Piece | undefined): void {
    if (token.text === 'throw') {
      const hasOperand = next !== undefined && !isToken(next, ';', ':', ',');
      this.add(token, ...(hasOperand ? [NAME, '='] : [VALUE]));
    } else if (isToken(token, '++', '--') && this.isPostfix(previous, next)) {
      // The grammar reads `!n++` as `(!n)++`. A member access binds as tightly as it should.
      this.add(token, '.', NAME);
    } else if (token.text === ':' && isToken(previous, 'enum')) {
      this.add(token, NAME, ':'); // The grammar wants a name in `enum : char {…}`.
    } else if (token.text === '=' && isToken(previous, '*', '&', '&&')) {
      this.add(token, NAME, '='); // The grammar wants a name in `f(T* = nullptr)`.
    } else {
      this.add(token, STAND_INS.get(token.text) ?? token.text);
    }
  }
}

function placeholderFor(piece: Piece, previous: Piece | undefined): readonly string[] {
  switch (piece.kind) {
    case 'builtin':
      return [TYPE];
    case 'braces':
      return isToken(previous, '=') ? [VALUE] : ['{', '}'];
    case 'statement':
    case 'arguments':
      return ['{', '}'];
    case 'template':
      return ['<', 'class', '>'];
    case 'member-pointer':
      return ['*'];
    case 'too-deep':
      return piece.text === '(' ? ['(', NAME, ')'] : ['[', NAME, ']'];
    case 'opaque':
      if (piece.text !== '(') return [NAME];
      return isToken(previous, 'for') ? ['(', ';', NAME, ';', ')'] : ['(', NAME, ')'];
    default:
      return [VALUE];
  }
}

/** Captures are lowered from their pieces, so the grammar need not see them. */
function isCaptureList(group: Piece, previous: Piece | undefined): boolean {
  const beginsOperand =
    previous === undefined || (previous.kind === 'token' && !isToken(previous, '&', '&&', '*', 'const', '++', '--'));
  return isSquareBrackets(group) && beginsOperand;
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

/** The grammar rejects `(a = 1, b)`, so what the parentheses hold is read on its own. */
function isSequenceOfAssignments(group: Piece, previous: Piece | undefined): boolean {
  if (!isParentheses(group) || (previous !== undefined && previous.kind !== 'token' && !isParentheses(previous)))
    return false;
  const { children } = group;
  const comma = children.findIndex((piece) => isToken(piece, ','));
  const assignment = children.findIndex(({ kind, text }) => kind === 'token' && /^(?:[-+*/%&|^]|<<|>>)?=$/.test(text));
  return assignment >= 0 && assignment < comma && !children.some((piece) => isToken(piece, ';'));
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
