import type { Machine } from '../../binding';
import { formatMagnitude, type FloatStyle } from '../text/float-format';

/** The decimal digits that a `double` is sure to get right. */
const RELIABLE_DIGITS = 15;

/**
 * A `long double` is simulated by a `double`. This warns of digits that the wider type may have got differently.
 * Trailing zeros count as right, so 0.5 and 1e18 can be printed with any precision.
 */
export function checkLongDoubleDigits(machine: Machine, value: number, style: FloatStyle): void {
  if (!Number.isFinite(value)) return;
  const [mantissa = ''] = formatMagnitude(value, style).split('e');
  const digits = mantissa.replace('.', '').replace(/^0+|0+$/g, '');
  if (digits.length <= RELIABLE_DIGITS && style.notation !== 'hexadecimal') return;
  const message = `The simulator computes a long double as a double, so only its first ${RELIABLE_DIGITS} digits are reliable.`;
  machine.host.warn?.(message, machine.span);
}
