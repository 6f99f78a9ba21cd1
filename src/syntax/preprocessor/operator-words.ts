import { copyToken, type Token } from './token';

const OPERATOR_WORDS = new Map([
  ['and', '&&'],
  ['or', '||'],
  ['not', '!'],
  ['xor', '^'],
  ['bitand', '&'],
  ['bitor', '|'],
  ['compl', '~'],
  ['not_eq', '!='],
  ['and_eq', '&='],
  ['or_eq', '|='],
  ['xor_eq', '^='],
]);

/** Turns `and`, `not` and their kin into the operators that they spell. */
export function withOperatorSymbol(token: Token): Token {
  const text = token.kind === 'word' ? OPERATOR_WORDS.get(token.text) : undefined;
  return text === undefined ? token : copyToken(token, { kind: 'punctuator', text });
}
