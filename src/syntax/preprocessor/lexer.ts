import { MID_LINE, type Token, type TokenKind } from './token';

export interface TextRange {
  readonly start: number;
  readonly end: number;
}

export interface LexedText {
  readonly tokens: Token[];
  readonly comments: TextRange[];
  /** The first space outside comments and literals that a compiler would reject, such as a no-break space. */
  readonly foreignSpace: TextRange | undefined;
  readonly typographicQuote: TextRange | undefined;
}

const TAB_WIDTH = 4;
const BYTE_ORDER_MARK = '\ufeff';
const FOREIGN_SPACE = /[\u00a0\u1680\u2000-\u200d\u2028\u2029\u202f\u205f\u2060\u3000\ufeff]/;
const WORD_TAIL = /[\p{ID_Continue}$\p{Extended_Pictographic}]+/uy;
const NUMBER = /\.?\d(?:[eEpP][+-]|'\w|[\w.])*/y;
const PUNCTUATOR = /<=>|<<=|>>=|->\*|\.\.\.|::|->|\.\*|\+\+|--|<<|>>|&&|\|\||##|[-+*/%&|^<>=!]=|[-+*/%&|^<>=!~?:.#]/y;
const ENCODING_PREFIX = /^(?:u8|[uUL])?R?$/;
const RAW_OPENING = /"([^\s()\\]{0,16})\(/y;
const TYPOGRAPHIC_STRING = /[“”„][^“”"\r\n]*[“”"]/y;
const TYPOGRAPHIC_CHARACTER = /[‘’][^‘’'\r\n]{1,4}[‘’']/y;
const LINE_SPLICE = /\\[ \t]*(?:\r\n?|\n)/y;
const LINE_COMMENT = /(?:[^\r\n\\]+|\\[ \t]*(?:\r\n?|\n)?)*/y;

function isAsciiWordCode(code: number): boolean {
  const lower = code | 0x20;
  return (lower >= 0x61 && lower <= 0x7a) || isDigitCode(code) || code === 0x5f || code === 0x24;
}

function isDigitCode(code: number): boolean {
  return code >= 0x30 && code <= 0x39;
}

/** Splits text into preprocessing tokens. It accepts anything: what is no token of C++ becomes an `invalid` one. */
export function lex(text: string): LexedText {
  return new Lexer(text).run();
}

class Lexer {
  private readonly tokens: Token[] = [];
  private readonly comments: TextRange[] = [];
  private foreignSpace: TextRange | undefined;
  private typographicQuote: TextRange | undefined;
  private position = 0;
  private indent = 0;
  private hasSpaceBefore = false;

  constructor(private readonly text: string) {}

  run(): LexedText {
    if (this.text.startsWith(BYTE_ORDER_MARK)) this.position = 1;
    while (this.position < this.text.length) this.step();
    const { tokens, comments, foreignSpace, typographicQuote } = this;
    return { tokens, comments, foreignSpace, typographicQuote };
  }

  private step(): void {
    const character = this.text.charAt(this.position);
    switch (character) {
      case ' ':
      case '\f':
      case '\v':
        return this.skipSpace(1);
      case '\t':
        return this.skipSpace(TAB_WIDTH);
      case '\n':
      case '\r':
        this.indent = 0;
        return this.skipSpace(0);
      case '(':
      case ')':
      case '{':
      case '}':
      case '[':
      case ']':
      case ';':
      case ',':
        return this.emit('punctuator', this.position + 1);
      case '"':
      case "'":
        return this.readQuoted(this.position);
      case '/':
        return this.readSlash();
      case '\\':
        return this.readBackslash();
      default:
        return this.readOther();
    }
  }

  private skipSpace(width: number): void {
    if (this.indent !== MID_LINE) this.indent += width;
    this.hasSpaceBefore = true;
    this.position++;
  }

  private readSlash(): void {
    const start = this.position;
    const next = this.text[start + 1];
    if (next === '/') {
      this.position = this.matchEnd(LINE_COMMENT, start) ?? this.text.length;
    } else if (next === '*') {
      const close = this.text.indexOf('*/', start + 2);
      this.position = close < 0 ? this.text.length : close + 2;
    } else {
      return this.emit('punctuator', start + (next === '=' ? 2 : 1));
    }
    this.comments.push({ start, end: this.position });
    this.hasSpaceBefore = true;
  }

  private readBackslash(): void {
    const end = this.matchEnd(LINE_SPLICE, this.position);
    if (end === undefined) this.emit('invalid', this.position + 1);
    else this.position = end;
  }

  private readOther(): void {
    const { text, position } = this;
    const code = text.charCodeAt(position);
    if (isDigitCode(code) || (text[position] === '.' && isDigitCode(text.charCodeAt(position + 1)))) {
      return this.emit('number', this.matchEnd(NUMBER, position) ?? position + 1);
    }
    if (isAsciiWordCode(code)) return this.readWord();
    if (code > 0x7f) return this.readNonAscii();
    const end = this.matchEnd(PUNCTUATOR, position);
    this.emit(end === undefined ? 'invalid' : 'punctuator', end ?? position + 1);
  }

  private readWord(): void {
    const end = this.wordEnd(this.position);
    const next = this.text[end];
    if (next === '"' || next === "'") {
      const prefix = this.text.slice(this.position, end);
      if (ENCODING_PREFIX.test(prefix)) return prefix.endsWith('R') ? this.readRaw(end) : this.readQuoted(end);
    }
    this.emit('word', end);
  }

  private wordEnd(from: number): number {
    let end = from;
    while (isAsciiWordCode(this.text.charCodeAt(end))) end++;
    return this.text.charCodeAt(end) > 0x7f ? (this.matchEnd(WORD_TAIL, end) ?? end) : end;
  }

  private readNonAscii(): void {
    const start = this.position;
    if (FOREIGN_SPACE.test(this.text.charAt(start))) {
      this.foreignSpace ??= { start, end: start + 1 };
      return this.skipSpace(1);
    }
    const stringEnd = this.matchEnd(TYPOGRAPHIC_STRING, start);
    const quotedEnd = stringEnd ?? this.matchEnd(TYPOGRAPHIC_CHARACTER, start);
    if (quotedEnd !== undefined) {
      this.typographicQuote ??= { start, end: quotedEnd };
      const quote = stringEnd === undefined ? "'" : '"';
      const straightened = quote + this.text.slice(start + 1, quotedEnd - 1) + quote;
      return this.emit(stringEnd === undefined ? 'character' : 'string', quotedEnd, straightened);
    }
    if (this.text[start] === '…') return this.emit('punctuator', start + 1, '...');
    const end = this.wordEnd(start);
    this.emit(end > start ? 'word' : 'invalid', Math.max(end, start + 1));
  }

  private readQuoted(opening: number): void {
    const { text } = this;
    const quote = text[opening];
    for (let index = opening + 1; index < text.length && text[index] !== '\n'; index++) {
      if (text[index] === quote) return this.emit(quote === '"' ? 'string' : 'character', this.suffixEnd(index + 1));
      if (text[index] === '\\') index += text.startsWith('\r\n', index + 1) ? 2 : 1;
    }
    // Only the quote is given up, so that the brackets after it still count.
    this.emit('invalid', opening + 1);
  }

  private readRaw(opening: number): void {
    const contentStart = this.matchEnd(RAW_OPENING, opening);
    if (contentStart === undefined) return this.readQuoted(opening);
    const closing = `)${this.text.slice(opening + 1, contentStart - 1)}"`;
    const close = this.text.indexOf(closing, contentStart);
    if (close < 0) this.emit('invalid', contentStart);
    else this.emit('string', this.suffixEnd(close + closing.length));
  }

  /** `"%"PRId64` is a literal and a macro, so only what can be a literal suffix is taken as one. */
  private suffixEnd(from: number): number {
    const end = this.wordEnd(from);
    return end > from && /^(?:sv?$|_[^_])/.test(this.text.slice(from, end)) ? end : from;
  }

  private matchEnd(pattern: RegExp, from: number): number | undefined {
    pattern.lastIndex = from;
    return pattern.test(this.text) ? pattern.lastIndex : undefined;
  }

  private emit(kind: TokenKind, end: number, text = this.text.slice(this.position, end)): void {
    this.tokens.push({
      kind,
      text,
      start: this.position,
      end,
      indent: this.indent,
      hasSpaceBefore: this.hasSpaceBefore,
      isFromBody: false,
      isPainted: false,
      expansion: undefined,
    });
    this.position = end;
    this.indent = MID_LINE;
    this.hasSpaceBefore = false;
  }
}
