import { BUILTIN_TYPE_WORDS, CAST_WORDS, DECLTYPE_WORDS, SPECIFIERS, STATEMENT_WORDS } from './keywords';
import type { NameKind, NameScope } from './name-scope';
import type { TokenStream } from './token-stream';

/** No template argument list is longer, so a `<` with no partner this near is a comparison. */
const MAX_ARGUMENT_TOKENS = 4000;
const MAX_ANGLE_DEPTH = 100;

/** Everyday in a condition and rare in template arguments. */
const CONDITION_OPERATORS = new Set(['||', '?', '==', '!=', '<=', '>=', '<=>', '<', '.', '->', '++', '--']);
const NEVER_IN_ARGUMENTS = new Set([';', ')', ']', '}', '=', '+=', '-=', '*=', '/=', '|=', '&=', '']);
const PREFIX_OPERATORS = new Set(['(', '*', '&', '+', '-', '!', '~', '++', '--', '[']);
const AFTER_RVALUE_REFERENCE = new Set(['>', ',', '...']);

interface Candidate {
  readonly close: number;
  readonly looksLikeCondition: boolean;
  readonly hasComma: boolean;
}

/**
 * Tells whether a `<` opens template arguments or compares. The grammar cannot know, and reads
 * `a.x < b.x || a.y > (b.y)` as a template. What the name was declared as decides; for a name that is not declared in
 * the file, what stands between the angles and after them does.
 */
export class AngleMatcher {
  private readonly decided = new Map<number, number | undefined>();
  private depth = 0;

  constructor(private readonly tokens: TokenStream) {}

  /** The `>` that closes the template arguments which begin at `open`, if they are such. */
  closerOf(open: number, limit: number, scope: NameScope): number | undefined {
    const close = this.decide(open, scope);
    if (close === undefined || close >= limit) return undefined;
    const isShiftedOperand = close + 1 < limit && this.tokens.beginsShift(close); // `i < n >> 1`
    return isShiftedOperand ? undefined : close;
  }

  /** The `>` that closes the parameters of `template <…>`. */
  headerCloserOf(open: number, scope: NameScope): number | undefined {
    if (!this.decided.has(open)) this.decided.set(open, this.scan(open, scope, true)?.close);
    return this.decided.get(open);
  }

  private decide(open: number, scope: NameScope): number | undefined {
    if (this.decided.has(open)) return this.decided.get(open);
    const kind = this.kindBefore(open, scope);
    const candidate = kind === 'value' || this.depth > MAX_ANGLE_DEPTH ? undefined : this.scan(open, scope, false);
    const isTemplate = candidate && (kind === 'template' || this.seemsTemplate(open, candidate, scope));
    const close = isTemplate ? candidate.close : undefined;
    this.decided.set(open, close);
    return close;
  }

  private kindBefore(open: number, scope: NameScope): NameKind | undefined {
    const { tokens } = this;
    const name = tokens.text(open - 1);
    const before = tokens.text(open - 2);
    if (before === 'template' || CAST_WORDS.has(name) || !tokens.isIdentifier(open - 1)) return 'template';
    if (before === '.' || before === '->') return undefined;
    const owner = tokens.text(open - 3);
    if (before === '::' && owner === 'std') return 'template';
    if (this.beginsWithType(open)) return 'template';

    return before === '::' ? scope.memberKind(owner, name) : scope.kindOf(name);
  }

  /** Settles `vector<int>` where a variable is called `vector` too. */
  private beginsWithType(open: number): boolean {
    const { tokens } = this;
    const word = tokens.text(open + 1);
    return (
      (BUILTIN_TYPE_WORDS.has(word) || word === 'const' || word === 'typename') &&
      !['(', '{'].includes(tokens.text(open + 2))
    );
  }

  private scan(open: number, scope: NameScope, isHeader: boolean): Candidate | undefined {
    const { tokens } = this;
    let looksLikeCondition = false;
    let hasComma = false;
    for (let index = open + 1; index < open + MAX_ARGUMENT_TOKENS; index++) {
      const text = tokens.text(index);
      if (text === '>') return { close: index, looksLikeCondition, hasComma };
      if ((NEVER_IN_ARGUMENTS.has(text) && !(isHeader && text === '=')) || STATEMENT_WORDS.has(text)) return undefined;
      const close = text === '<' ? this.nestedCloser(index, scope) : tokens.closerOf(index);
      if (close !== undefined) index = close;
      else if (text === '<' && tokens.text(index - 1) === 'template') return undefined;
      else if (text === ',') hasComma = true;
      else if (text === '&&') looksLikeCondition ||= !AFTER_RVALUE_REFERENCE.has(tokens.text(index + 1));
      else looksLikeCondition ||= CONDITION_OPERATORS.has(text);
    }
    return undefined;
  }

  private nestedCloser(open: number, scope: NameScope): number | undefined {
    const isHeader = this.tokens.text(open - 1) === 'template';
    if (this.depth > MAX_ANGLE_DEPTH || (!isHeader && !this.tokens.isIdentifier(open - 1))) return undefined;
    this.depth++;
    const close = isHeader ? this.headerCloserOf(open, scope) : this.decide(open, scope);
    this.depth--;
    return close;
  }

  private seemsTemplate(open: number, candidate: Candidate, scope: NameScope): boolean {
    const { tokens } = this;
    const { close, looksLikeCondition, hasComma } = candidate;
    const isMember = ['.', '->'].includes(tokens.text(open - 2));
    const next = tokens.text(close + 1);
    if (isMember && next !== '(' && next !== '::') return this.endsTrailingType(close);
    if (!this.beginsOperand(close + 1)) return next !== '>' || !looksLikeCondition || !this.isShiftAfter(close);
    if (tokens.at(close + 1).kind !== 'word' && !PREFIX_OPERATORS.has(next)) return false;
    if (looksLikeCondition) return /_[tv]$|_if$/.test(tokens.text(open - 1)) || this.beginsDeclaration(open, close);
    // `f(a < b, c > d)` against `f(Map<b, c> d)`
    const isDeclared = next !== '(' && !['(', ',', '{'].includes(tokens.text(open - 2));
    const isConstant = next === '(' && /^(?:\d|k?[A-Z])/.test(tokens.text(open + 1));
    return !hasComma || isDeclared || isConstant || !this.beginsWithValue(open, scope);
  }

  /** Nobody writes `a < b || c > d;` as a statement. */
  private beginsDeclaration(open: number, close: number): boolean {
    const { tokens } = this;
    let first = open - 1;
    while (tokens.text(first - 1) === '::') first -= 2;
    const before = tokens.text(first - 1);
    const beginsStatement = ['', ';', '}', 'const'].includes(before) || SPECIFIERS.has(before);
    const endsDeclarator = [';', '=', '('].includes(tokens.text(close + 2));
    return (
      tokens.isIdentifier(close + 1) &&
      endsDeclarator &&
      (beginsStatement || (/^[{:]$/.test(before) && /^[A-Z]/.test(tokens.text(open - 1))))
    );
  }

  /** The `->` before the name was that of `auto f() -> Row<int>& {`. */
  private endsTrailingType(close: number): boolean {
    let index = close + 1;
    while (['*', '&', '&&', 'const'].includes(this.tokens.text(index))) index++;
    return ['{', ';', '=', '>', ')', 'override', 'final', 'requires'].includes(this.tokens.text(index));
  }

  private isShiftAfter(close: number): boolean {
    return this.tokens.beginsShift(close) && this.tokens.at(close + 2).kind === 'number';
  }

  private beginsWithValue(open: number, scope: NameScope): boolean {
    return this.tokens.at(open + 1).kind === 'number' || scope.kindOf(this.tokens.text(open + 1)) === 'value';
  }

  private beginsOperand(index: number): boolean {
    const { kind, text } = this.tokens.at(index);
    if (kind === 'punctuator') return PREFIX_OPERATORS.has(text) && this.tokens.text(index + 1) !== ')';
    if (kind !== 'word') return kind !== 'invalid';
    return text !== 'const' && !DECLTYPE_WORDS.has(text) && text !== 'operator' && text !== 'static';
  }
}
