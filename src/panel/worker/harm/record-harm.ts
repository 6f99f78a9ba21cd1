import type { Surprise } from '../../../runtime';
import type { Program } from '../../../semantics';
import { orderingsOf } from '../../../semantics';
import { spanContains } from '../../../syntax';
import type { Counterexample } from '../../../workspace';
import { choiceOf } from '../choices';
import type { Entry, HarmRecording, ScriptRecording } from '../jobs';
import { recordScript } from '../script';
import { isSort } from '../subjects';
import { planForHashing } from './hashing-plan';
import { planForOrdering } from './ordering-plan';
import type { Plan } from './plan';
import { twinOf } from './plan';

const NO_DAMAGE =
  "No short sequence of operations goes wrong with GCC's library. The behaviour is undefined all the same.";

/**
 * Records the operations that show a counterexample's harm and then the user's entries, with and without the fix.
 * Nothing if no container can call the comparator, or its values cannot be built.
 */
export function recordHarm(
  counterexample: Counterexample,
  program: Program,
  fixed: Program | undefined,
  entries: readonly Entry[],
): HarmRecording | undefined {
  const plan = planFor(counterexample, program, fixed);
  if (!plan) return undefined;
  const { subject, state, prelude, damage } = plan;
  const twin = fixed && twinOf(subject, fixed);
  const climax = isSort(subject.kind) ? 0 : prelude.length - 1;
  const yours = recordScript({ subject, program, state, prelude, entries });
  // The user's values go into the same sort, which may then come out right.
  const isRearranged = isSort(subject.kind) && entries.length > 0;
  return {
    container: choiceOf(subject, program),
    summary: damage?.text ?? NO_DAMAGE,
    isHarmful: damage !== undefined,
    climax,
    yours: damage && !isRearranged ? withSurprise(yours, climax, damage.surprise) : yours,
    fixed: twin && recordScript({ subject: twin, program: fixed, state, prelude, entries }),
  };
}

/** A container notices only the damage that it can see by itself, and not, say, that a pop came too early. */
function withSurprise(recording: ScriptRecording, climax: number, surprise: Surprise): ScriptRecording {
  const operations = recording.trace.operations.map((operation, index) => {
    const { outcome } = operation;
    return index === climax && outcome && !outcome.surprise
      ? { ...operation, outcome: { ...outcome, surprise } }
      : operation;
  });
  return { ...recording, trace: { ...recording.trace, operations } };
}

function planFor({ span, witness }: Counterexample, yours: Program, fixed: Program | undefined): Plan | undefined {
  const values = witness.values.flatMap(({ sample }) => sample ?? []);
  if (values.length < witness.values.length) return undefined;
  if (!('calls' in witness)) return planForHashing(witness, values, yours);
  const ordering = orderingsOf(yours).findLast((each) => spanContains(each.span, span));
  return ordering && planForOrdering(ordering, witness, values, { yours, fixed });
}
