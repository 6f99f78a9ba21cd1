import type { ComparisonOperator } from '../../syntax';
import type { Term } from '../terms/term';

/** A set of the three ways in which two terms can compare. */
export type Relations = number;

export const LESS = 1;
export const EQUAL = 2;
export const GREATER = 4;
export const UNEQUAL = LESS | GREATER;
export const ANY_RELATION = LESS | EQUAL | GREATER;

export const RELATIONS_OF: Record<ComparisonOperator, Relations> = {
  '<': LESS,
  '<=': LESS | EQUAL,
  '==': EQUAL,
  '!=': UNEQUAL,
  '>=': GREATER | EQUAL,
  '>': GREATER,
};

export interface Constraint {
  readonly left: Term;
  readonly right: Term;
  readonly relations: Relations;
  /** It says only that the call can be made at all, as that a pointer which is followed is not null. */
  readonly isPremise?: boolean;
}

/** How `right` compares with `left`. */
export function reversed(relations: Relations): Relations {
  return (relations & EQUAL) | (relations & LESS ? GREATER : 0) | (relations & GREATER ? LESS : 0);
}

export function negated(relations: Relations): Relations {
  return ANY_RELATION & ~relations;
}

export function isEqualityTest(relations: Relations): boolean {
  return relations === EQUAL || relations === UNEQUAL;
}

export function relationOfSign(sign: number): Relations {
  if (sign === 0) return EQUAL;
  return sign < 0 ? LESS : GREATER;
}

export function termsOf(constraints: readonly Constraint[]): Term[] {
  return constraints.flatMap(({ left, right }) => [left, right]);
}
