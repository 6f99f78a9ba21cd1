import { decideOrdering, type Verdict } from '../../src/laws';
import { orderingsOf } from '../../src/semantics';
import { programOf } from '../support/simulate';

/** The verdict on the last ordering in the source. */
export function verdictOn(source: string): Verdict {
  const program = programOf(source);
  const ordering = orderingsOf(program).at(-1);
  if (!ordering) throw new Error('The source has no ordering.');
  return decideOrdering(ordering, program);
}
