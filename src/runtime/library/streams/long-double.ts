import { unsupported } from '../../binding';
import { formatMagnitude, type FloatStyle } from '../text/float-format';

/** The decimal digits that a `double` is sure to get right. */
const RELIABLE_DIGITS = 15;

/**
 * A `long double` is simulated by a `double`. This stops the run rather than print digits that the wider type would
 * have got differently. Trailing zeros count as right, so 0.5 and 1e18 can be printed with any precision.
 */
export function checkLongDoubleDigits(value: number, style: FloatStyle): void {
  if (!Number.isFinite(value)) return;
  const [mantissa = ''] = formatMagnitude(value, style).split('e');
  const digits = mantissa.replace('.', '').replace(/^0+|0+$/g, '');
  if (digits.length > RELIABLE_DIGITS || style.notation === 'hexadecimal') {
    throw unsupported(`printing more than ${RELIABLE_DIGITS} digits of a long double, which it computes as a double`);
  }
}
