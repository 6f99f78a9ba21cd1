export type TokenKind = 'word' | 'number' | 'string' | 'character' | 'punctuator' | 'invalid';

/** The range of one outermost macro call. The tokens that it produced share the object. */
export interface Expansion {
  readonly start: number;
  readonly end: number;
}

export interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  /** Where the token is written; for one from a macro's body, the range of the call. */
  readonly start: number;
  readonly end: number;
  /** The column of the first token of a line, and `MID_LINE` for every other. */
  readonly indent: number;
  readonly hasSpaceBefore: boolean;
  readonly isFromBody: boolean;
  /** Named a macro while that macro was being expanded, and so is never expanded. */
  readonly isPainted: boolean;
  readonly expansion: Expansion | undefined;
}

export const MID_LINE = -1;

export function startsLine(token: Token): boolean {
  return token.indent !== MID_LINE;
}

/** Spells out the fields, so that all tokens share one layout in the engine. */
export function copyToken(token: Token, changes: Partial<Token>): Token {
  return {
    kind: changes.kind ?? token.kind,
    text: changes.text ?? token.text,
    start: changes.start ?? token.start,
    end: changes.end ?? token.end,
    indent: changes.indent ?? token.indent,
    hasSpaceBefore: changes.hasSpaceBefore ?? token.hasSpaceBefore,
    isFromBody: changes.isFromBody ?? token.isFromBody,
    isPainted: changes.isPainted ?? token.isPainted,
    expansion: changes.expansion ?? token.expansion,
  };
}

export function spell(tokens: readonly Token[]): string {
  return tokens.map((token, index) => (index > 0 && token.hasSpaceBefore ? ' ' : '') + token.text).join('');
}
