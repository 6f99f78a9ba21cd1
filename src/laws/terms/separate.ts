/** Turns `a.x - b.x < 0` into `a.x < b.x`, so that each side of a comparison is a key of one value. */
import type { Type } from '../../semantics';
import type { TermTable } from './table';
import { FIRST, SECOND, isMixed, sidesOf, type Term } from './term';

interface Summand {
  readonly term: Term;
  readonly isNegated: boolean;
}

function wrapsAround(type: Type): boolean {
  return type.kind === 'integer' && !type.isSigned;
}

function summandsOf(term: Term, isNegated: boolean, isEquality: boolean): Summand[] {
  const [left, right] = term.args;
  const isSum = term.kind === 'arithmetic' && (term.name === '+' || term.name === '-');
  const isNumeric = term.type.kind !== 'library' && (term.type.kind !== 'unknown' || term.name === '-');
  if (!isSum || !left || !isNumeric || !isMixed(term) || (wrapsAround(term.type) && !isEquality)) {
    return term.constant === 0n || term.constant === 0 ? [] : [{ term, isNegated }];
  }
  if (!right) return summandsOf(left, !isNegated, isEquality);
  const negatesRight = isNegated !== (term.name === '-');
  return [...summandsOf(left, isNegated, isEquality), ...summandsOf(right, negatesRight, isEquality)];
}

function sum(terms: TermTable, summands: readonly Summand[], negate: boolean, type: Type): Term {
  return summands.reduce(
    (total, { term, isNegated }) => terms.arithmetic(isNegated === negate ? '+' : '-', [total, term], type),
    terms.zero,
  );
}

/** Two terms that compare as `left` and `right` do if nothing overflows, neither of which mixes the values. */
export function separate(terms: TermTable, left: Term, right: Term, isEquality: boolean): [Term, Term] | undefined {
  const summands = [...summandsOf(left, false, isEquality), ...summandsOf(right, true, isEquality)];
  if (summands.some(({ term }) => isMixed(term))) return undefined;
  const { type } = isMixed(left) ? left : right;
  // Rounding makes any longer sum of floating numbers depend on the order of its terms.
  const mayRound = summands.some(({ term }) => term.type.kind === 'floating') || type.kind === 'floating';
  if (mayRound && summands.length > 2) return undefined;

  const ofSide = (side: number): Summand[] => summands.filter(({ term }) => sidesOf(term) === side);
  const isFlipped = ofSide(FIRST)[0]?.isNegated ?? false;
  const first = sum(terms, [...ofSide(FIRST), ...ofSide(0)], isFlipped, type);
  const second = sum(terms, ofSide(SECOND), !isFlipped, type);
  return isFlipped ? [second, first] : [first, second];
}
