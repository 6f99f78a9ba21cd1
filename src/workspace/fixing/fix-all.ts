import type { Edit, Fix, RuleFinding } from '../../rules';
import { shownFindings, type Policy } from '../analysis/report';
import { MAX_FIXES_PER_FILE } from '../limits';
import type { FixOutcome } from '../model';
import { passingFixes, type Bench, type State, type Trial } from './checking';
import { composeEdits, editsIn } from './edits';

export type FixScope = 'safe' | 'all';

/**
 * Applies fixes one at a time until none is left. Each is made for the text that the one before has left, so two that
 * need the same include or the same hash do not both add it.
 */
export function fixAll(bench: Bench, start: State, policy: Policy, scope: FixScope): FixOutcome {
  const applied: FixOutcome['applied'][number][] = [];
  const edits = new Map<string, Edit[]>();
  const seen = new Set([start.analysis.program.main.text]);
  /** Findings that had no passing fix. They wait until all others have been dealt with. */
  const stubborn = new Set<string>();
  let state = start;
  while (applied.length < MAX_FIXES_PER_FILE) {
    const step = nextStep(bench, state, policy, scope, stubborn);
    const outcome = step && [...step.trial.drafts.values()].join('\0');
    // Two fixes that undo each other would never end.
    if (!step || outcome === undefined || seen.has(outcome)) break;
    seen.add(outcome);
    applied.push({ rule: step.finding.rule, title: step.fix.title });
    for (const [path, text] of step.trial.drafts) {
      edits.set(path, composeEdits(edits.get(path) ?? [], editsIn(path, step.trial.edits), text));
    }
    state = step.trial;
  }
  const changes = [...state.drafts].map(([path, text]) => ({ path, text, edits: edits.get(path) ?? [] }));
  return { changes, applied };
}

interface Step {
  readonly finding: RuleFinding;
  readonly fix: Fix;
  readonly trial: Trial;
}

function nextStep(
  bench: Bench,
  state: State,
  policy: Policy,
  scope: FixScope,
  stubborn: Set<string>,
): Step | undefined {
  const keyOf = ({ rule, message }: RuleFinding): string => `${rule} ${message}`;
  const findings = shownFindings(state.analysis, policy).map(({ raw }) => raw);
  const waitingLast = findings.sort(
    (first, second) => Number(stubborn.has(keyOf(first))) - Number(stubborn.has(keyOf(second))),
  );
  for (const finding of waitingLast) {
    const [passing] = passingFixes(bench, state, finding, (fix) => scope === 'all' || fix.safe);
    if (passing) return { finding, ...passing };
    stubborn.add(keyOf(finding));
  }
  return undefined;
}
