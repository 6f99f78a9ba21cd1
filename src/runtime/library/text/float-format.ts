/** Floating-point numbers as glibc prints them: the exact binary value, rounded half to even. */

export type Notation = 'fixed' | 'scientific' | 'general' | 'hexadecimal';

export interface FloatStyle {
  readonly notation: Notation;
  /** When absent, 6; in hexadecimal, as many digits as are needed. */
  readonly precision?: number;
  /** The `#` flag and `showpoint`: keeps the point, and the trailing zeros of the general notation. */
  readonly keepsPoint?: boolean;
}

const DEFAULT_PRECISION = 6;
/** The limits of `toFixed` and `toExponential`. */
const MAX_NATIVE_PRECISION = 100;
const MAX_NATIVE_FIXED = 1e21;
const FRACTION_BITS = 52;
const FRACTION_HEX_DIGITS = 13;
const EXPONENT_BIAS = 1023;

const scratch = new DataView(new ArrayBuffer(8));

/** True for -0 too. JavaScript does not keep the sign of a NaN, so the caller has to guess it. */
export function hasSignBit(value: number, isNanNegative = false): boolean {
  return Number.isNaN(value) ? isNanNegative : value < 0 || Object.is(value, -0);
}

/** The digits of a number without its sign, in lower case. */
export function formatMagnitude(value: number, style: FloatStyle): string {
  if (Number.isNaN(value)) return 'nan';
  if (!Number.isFinite(value)) return 'inf';
  const magnitude = Math.abs(value);
  const { precision = DEFAULT_PRECISION, keepsPoint = false } = style;
  switch (style.notation) {
    case 'fixed':
      return withPoint(fixed(magnitude, precision), keepsPoint);
    case 'scientific': {
      const { digits, exponent } = significantDigits(magnitude, precision + 1);
      return withPoint(placePoint(digits, precision), keepsPoint) + exponentText(exponent);
    }
    case 'general':
      return general(magnitude, Math.max(precision, 1), keepsPoint);
    case 'hexadecimal':
      return hexadecimal(magnitude, style.precision, keepsPoint);
  }
}

/** The number as `significand * 2^exponent`. */
function decompose(magnitude: number): { significand: bigint; exponent: number } {
  scratch.setFloat64(0, magnitude);
  const bits = scratch.getBigUint64(0);
  const biased = Number(bits >> BigInt(FRACTION_BITS));
  const fraction = BigInt.asUintN(FRACTION_BITS, bits);
  const significand = biased === 0 ? fraction : fraction | (1n << BigInt(FRACTION_BITS));
  return { significand, exponent: Math.max(biased, 1) - EXPONENT_BIAS - FRACTION_BITS };
}

function divideHalfEven(numerator: bigint, denominator: bigint): bigint {
  const quotient = numerator / denominator;
  const twiceRemainder = 2n * (numerator % denominator);
  const roundsUp = twiceRemainder > denominator || (twiceRemainder === denominator && quotient % 2n === 1n);
  return roundsUp ? quotient + 1n : quotient;
}

/** `magnitude * 10^decimals`, rounded to an integer. */
function scaleExactly(magnitude: number, decimals: number): bigint {
  const { significand, exponent } = decompose(magnitude);
  const numerator = (significand << BigInt(Math.max(exponent, 0))) * 10n ** BigInt(Math.max(decimals, 0));
  const denominator = (1n << BigInt(Math.max(-exponent, 0))) * 10n ** BigInt(Math.max(-decimals, 0));
  return divideHalfEven(numerator, denominator);
}

/** JavaScript's own formatting is exact too, but rounds ties up, so it serves only where there is no tie. */
function mayBeTie(magnitude: number, decimals: number): boolean {
  return decimals < 0 || (magnitude * 2 ** (decimals + 1)) % 2 === 1;
}

function fixed(magnitude: number, decimals: number): string {
  if (decimals <= MAX_NATIVE_PRECISION && magnitude < MAX_NATIVE_FIXED && !mayBeTie(magnitude, decimals)) {
    return magnitude.toFixed(decimals);
  }
  return placePoint(scaleExactly(magnitude, decimals).toString(), decimals);
}

function significantDigits(magnitude: number, count: number): { digits: string; exponent: number } {
  const [mantissa = '', power] = magnitude.toExponential(Math.min(count - 1, MAX_NATIVE_PRECISION)).split('e');
  const exponent = Number(power);
  const decimals = count - 1 - exponent;
  if (count <= MAX_NATIVE_PRECISION && !mayBeTie(magnitude, decimals)) {
    return { digits: mantissa.replace('.', ''), exponent };
  }
  return { digits: scaleExactly(magnitude, decimals).toString().padStart(count, '0'), exponent };
}

function general(magnitude: number, count: number, keepsPoint: boolean): string {
  const { digits, exponent } = significantDigits(magnitude, count);
  const isScientific = exponent < -4 || exponent >= count;
  const full = placePoint(digits, isScientific ? count - 1 : count - 1 - exponent);
  const mantissa = keepsPoint ? withPoint(full, true) : withoutTrailingZeros(full);
  return isScientific ? mantissa + exponentText(exponent) : mantissa;
}

function hexadecimal(magnitude: number, precision: number | undefined, keepsPoint: boolean): string {
  const { significand, exponent } = decompose(magnitude);
  const kept = Math.min(precision ?? FRACTION_HEX_DIGITS, FRACTION_HEX_DIGITS);
  const rounded = divideHalfEven(significand, 16n ** BigInt(FRACTION_HEX_DIGITS - kept));
  const full = placePoint(rounded.toString(16), kept);
  const mantissa = precision === undefined ? withoutTrailingZeros(full) : full + '0'.repeat(precision - kept);
  const power = magnitude === 0 ? 0 : exponent + FRACTION_BITS;
  return `0x${withPoint(mantissa, keepsPoint)}p${power < 0 ? '' : '+'}${power}`;
}

function placePoint(digits: string, decimals: number): string {
  if (decimals === 0) return digits;
  const padded = digits.padStart(decimals + 1, '0');
  return `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
}

function withPoint(mantissa: string, keepsPoint: boolean): string {
  return keepsPoint && !mantissa.includes('.') ? `${mantissa}.` : mantissa;
}

function withoutTrailingZeros(mantissa: string): string {
  return mantissa.includes('.') ? mantissa.replace(/\.?0*$/, '') : mantissa;
}

function exponentText(exponent: number): string {
  return `e${exponent < 0 ? '-' : '+'}${String(Math.abs(exponent)).padStart(2, '0')}`;
}
