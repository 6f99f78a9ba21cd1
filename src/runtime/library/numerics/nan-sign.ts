import type { Type } from '../../../semantics';
import type { Code, Kit } from '../../binding';

/**
 * A NaN that x86-64 computes prints as `-nan`, and one that a program names, as by `NAN`, prints as `nan`. JavaScript
 * cannot tell them apart, so all count as computed until the program names one.
 */
export class NanSign {
  isNegative = true;
}

export function namedNan(kit: Kit, type: Type): Code {
  kit.machine.state(NanSign).isNegative = false;
  return kit.constant(type, NaN);
}
