import { arrayOf, builtinType, CHAR, SIZE_T, STRING, STRING_VIEW, withConst } from '../../semantics';
import type { IntegerLiteral, StringLiteral } from '../../syntax';
import type { Code } from '../binding/code';
import type { Machine } from '../machine/machine';
import { unsupported } from '../machine/stop';
import { boxed, constant } from '../operations/codes';
import { construct } from '../operations/initialization';
import { charArray } from '../values/c-string';
import { fromBigInt } from '../values/integers';

export function integerLiteral({ type, value }: IntegerLiteral): Code {
  const isZeroLiteral = value === '0' && !type.includes('char');
  return { ...constant(builtinType(type), fromBigInt(BigInt(value))), isZeroLiteral };
}

export function textConstant(bytes: string): Code {
  return boxed(arrayOf(withConst(CHAR), bytes.length + 1), charArray(bytes));
}

export function stringLiteral(machine: Machine, { value, suffix }: StringLiteral): Code {
  const characters = textConstant(value);
  if (!suffix) return characters;
  if (suffix !== 's' && suffix !== 'sv') throw unsupported(`the literal suffix \`${suffix}\``);
  return construct(
    machine,
    suffix === 's' ? STRING : STRING_VIEW,
    [characters, constant(SIZE_T, value.length)],
    'parentheses',
  );
}
