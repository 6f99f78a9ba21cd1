import type { StopReport } from '../../runtime';
import { Recorder } from '../../runtime';
import type { Program } from '../../semantics';
import type { Call } from './calls';
import { callsOf, spellCalls } from './calls';
import { fieldsReadBy } from './fields-read';
import type { Entry, ScriptRecording } from './jobs';
import { Rig } from './rig';
import type { Subject } from './subjects';
import type { Surroundings } from './surroundings';

export interface Script extends Surroundings {
  readonly subject: Subject;
  readonly program: Program;
  /** What comes before the user's own entries. */
  readonly prelude?: readonly Entry[];
  readonly entries: readonly Entry[];
}

/** Does the entries to an empty container, up to the first that stops. */
export function recordScript({ subject, program, state, keys, prelude = [], entries }: Script): ScriptRecording {
  const recorder = new Recorder();
  const { rig, stop: failure } = Rig.create(subject, program, state, recorder);
  const made: Call[][] = [];
  let stop: StopReport | undefined = failure;
  let completed = 0;
  for (const entry of [...prelude, ...entries]) {
    stop ??= rig?.perform(() => (made[completed] = callsOf(entry, subject, keys)));
    if (stop) break;
    completed++;
  }
  stop ??= rig?.finish();

  const trace = recorder.finish();
  const fields = fieldsReadBy(subject.policies.map(({ callable }) => callable));
  return {
    trace,
    fieldsRead: trace.containers.map(({ owner }) => (owner ? undefined : fields)),
    stop,
    completed: Math.max(0, completed - prelude.length),
    cpp: spellCalls(made.flat(), subject, program),
  };
}
