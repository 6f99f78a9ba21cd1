/** The values that are tried for a key, plainest first. */
import { enumeratorValue, type Type } from '../../semantics';
import { foldCast } from '../terms/folding';
import { isBoolean, isCharacter, isNonNegative, isNullable, isText, type Constant, type Term } from '../terms/term';

/** What the constraints that are linked to a key hold. */
export interface Surroundings {
  readonly constants: readonly Constant[];
  readonly keyCount: number;
  /** Pointers get identities from here up, so that those of unrelated keys differ. */
  readonly firstIdentity: bigint;
  readonly hasArithmetic: boolean;
  readonly hasFractions: boolean;
}

export interface Pool {
  readonly values: readonly Constant[];
  /** If plain comparisons can be satisfied at all, they can be with these values. */
  readonly isComplete: boolean;
}

/** Two steps of the first stay within a tolerance, and one step of the second does not. */
const FRACTIONS = [0.6, 1.2];
const PLAIN_WORDS = ['a', 'b', 'c', 'd', '', 'aa', 'ab', 'ba', 'bb', 'aaa', 'A', 'B'];
/** Keys such as `abs(x)` fold values together, so more are needed than there are keys. */
const SPARE_STEPS = 2;
const FIRST_LETTER = 97n;

function upTo(count: number): bigint[] {
  return Array.from({ length: count + 1 }, (_, index) => BigInt(index));
}

function numbersIn({ constants }: Surroundings): number[] {
  return constants.flatMap((constant) => (typeof constant === 'string' ? [] : Number(constant)));
}

function wordPool({ constants }: Surroundings): Constant[] {
  const words = constants.filter((constant) => typeof constant === 'string');
  return [...PLAIN_WORDS, ...words.flatMap((word) => [word, `${word}a`, `${word}b`, word.slice(0, -1)])];
}

function realPool(type: Type, surroundings: Surroundings): Constant[] {
  const steps = upTo(surroundings.keyCount).map(Number);
  const near = (value: number): number[] => [value, ...FRACTIONS.map((part) => value * part), value + 1, value - 1];
  const values = [...steps, ...numbersIn(surroundings).flatMap(near), ...FRACTIONS, ...steps.map((step) => -step)];
  return values.filter(Number.isFinite).flatMap((value) => foldCast(type, Number(value.toPrecision(15)) + 0) ?? []);
}

function integerPool(key: Term, surroundings: Surroundings): bigint[] {
  const steps = upTo(surroundings.keyCount + (surroundings.hasArithmetic ? SPARE_STEPS : 0));
  const anchors = surroundings.constants.flatMap((constant) => {
    if (typeof constant === 'bigint') return constant;
    return typeof constant === 'number' && Number.isFinite(constant) ? BigInt(Math.floor(constant)) : [];
  });
  const values = [
    ...(isCharacter(key.type) && key.type.kind === 'integer' && key.type.name === 'char'
      ? steps.map((step) => FIRST_LETTER + step)
      : []),
    ...steps,
    ...steps.flatMap((step) => anchors.flatMap((anchor) => [anchor + step, anchor - step])),
    ...(surroundings.hasArithmetic ? anchors.flatMap((anchor) => [2n * anchor, anchor / 2n + 1n, 3n * anchor]) : []),
    ...steps.map((step) => -step),
  ];
  return values.filter((value) => foldCast(key.type, value) === value && (value >= 0n || !isNonNegative(key)));
}

function enumeratorsOf(type: Type): bigint[] | undefined {
  if (type.kind !== 'enum' || type.symbol.enumerators.length === 0) return undefined;
  const values = type.symbol.enumerators.flatMap((symbol) => enumeratorValue(symbol) ?? []);
  return values.length === type.symbol.enumerators.length ? values : undefined;
}

function choosePool(key: Term, surroundings: Surroundings): Pool {
  const { type } = key;
  if (isBoolean(type)) return { values: [0n, 1n], isComplete: true };
  if (isNullable(type)) {
    const identities = upTo(surroundings.keyCount - 1).map((step) => surroundings.firstIdentity + step);
    return { values: [...identities, 0n], isComplete: true };
  }
  const enumerators = enumeratorsOf(type);
  if (enumerators) return { values: enumerators, isComplete: true };
  const isUnknown = type.kind === 'unknown';
  if (isText(type) || (isUnknown && surroundings.constants.some((constant) => typeof constant === 'string'))) {
    return { values: wordPool(surroundings), isComplete: false };
  }
  if (type.kind === 'floating' || (isUnknown && surroundings.hasFractions)) {
    return { values: realPool(type, surroundings), isComplete: false };
  }
  return { values: integerPool(key, surroundings), isComplete: type.kind === 'integer' };
}

export function poolFor(key: Term, surroundings: Surroundings): Pool {
  const { values, isComplete } = choosePool(key, surroundings);
  return { values: [...new Set(values)], isComplete };
}
