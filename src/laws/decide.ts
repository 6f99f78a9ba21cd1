/** Decides an ordering: by proof, by a counterexample that is replayed, by search, or not at all. */
import { memoizeIn, type Ordering, type Program } from '../semantics';
import { describeDoubtful, describeProved, describeRoughly } from './description/facts';
import { assumptionsOf } from './description/wording';
import { assumedWitness, randomWitness } from './proof/assumed-witness';
import { isCredible } from './proof/credibility';
import { candidateOf } from './proof/hints';
import { counterexamplesOf, obstacleToProof, type Counterexample } from './proof/laws';
import { basicPremises, disjointRanges, distinctIds, type Premises } from './proof/premises';
import { reuseForOrdering } from './reuse';
import { replayCandidate, searchOrdering, searchUnusualValues } from './search';
import type { Premise } from './symbolic/context';
import { explore, type Exploration } from './symbolic/explore';
import { EXCLUDED, forksOf } from './symbolic/tree';
import type { Verdict, Witness } from './verdict';

/** A decision tree, what is taken for granted about its values, and what kept it from being proved. */
interface Attempt {
  readonly exploration: Exploration;
  readonly premises: Premises;
  readonly obstacle?: string;
}

function attempt(exploration: Exploration, premises: Premises): Attempt {
  return { exploration, premises, obstacle: obstacleToProof(exploration, premises) };
}

function attemptProof(exploration: Exploration): Attempt {
  const plain = attempt(exploration, basicPremises(exploration));
  const excuse = plain.obstacle === undefined ? undefined : distinctIds(exploration, plain.premises);
  return excuse ? attempt(exploration, excuse) : plain;
}

function statedPremises({ exploration, premises }: Attempt): Premise[] {
  const followsPointers = forksOf(exploration.tree).some(
    (fork) => fork.isPremise && fork.test.right.constant === 0n && fork.no.outcomes === EXCLUDED,
  );
  const nulls: Premise[] = followsPointers ? [{ kind: 'no-null', text: 'no pointer that it follows is null' }] : [];
  return [...premises.stated, ...exploration.notes.premises.values(), ...nulls];
}

function proved(proof: Attempt, outline: Exploration, program: Program): Verdict {
  const assumptions = assumptionsOf(proof.exploration, statedPremises(proof));
  const described =
    proof.exploration === outline
      ? describeProved(outline, proof.premises, program)
      : describeRoughly(outline, program);
  return { kind: 'proved', reason: 'no combination of its paths breaks a law', assumptions, ...described };
}

function broken(witness: Witness, outline: Exploration, program: Program): Verdict {
  const reason =
    witness.basis === 'replayed'
      ? 'it breaks a law when run on these values'
      : 'it breaks a law if values like these occur';
  return { kind: 'broken', witness, reason, assumptions: [], ...describeDoubtful(outline, program) };
}

/** The first counterexample that real objects bear out, and else those that could not be tried. */
function replay({ exploration, premises }: Attempt, program: Program): Witness | Counterexample[] {
  const untried: Counterexample[] = [];
  for (const counterexample of counterexamplesOf(exploration, premises)) {
    const result = replayCandidate(exploration.ordering, program, candidateOf(counterexample));
    if (result.kind === 'broken') return result.witness;
    if (result.kind === 'failed') untried.push(counterexample);
  }
  return untried;
}

/** For a comparator that cannot be run: a verdict that rests on stated assumptions. */
function decideByAssumption(
  last: Attempt,
  untried: Counterexample[],
  outline: Exploration,
  program: Program,
): Verdict | undefined {
  const { exploration } = last;
  const ranges = disjointRanges(exploration, last.premises);
  const excused = ranges && attempt(exploration, ranges);
  if (excused && excused.obstacle === undefined) return proved(excused, outline, program);
  const candidates = ranges ? [...counterexamplesOf(exploration, ranges)] : untried;
  const credible = candidates.find((counterexample) => isCredible(counterexample, exploration.terms));
  const witness = credible ? assumedWitness(exploration, credible) : randomWitness(exploration);
  return witness && broken(witness, outline, program);
}

function decide(ordering: Ordering, program: Program): Verdict {
  const outline = explore(ordering, program, 'keys');
  let last = attemptProof(outline);
  if (last.obstacle !== undefined && outline.notes.hasFoldedKeys)
    last = attemptProof(explore(ordering, program, 'inlined'));
  if (last.obstacle === undefined) {
    const witness = searchUnusualValues(ordering, program);
    return witness ? broken(witness, outline, program) : proved(last, outline, program);
  }

  const replayed = replay(last, program);
  if (!Array.isArray(replayed)) return broken(replayed, outline, program);
  const search = searchOrdering(ordering, program);
  if (search.kind === 'broken') return broken(search.witness, outline, program);
  if (search.kind === 'tested') {
    const reason = `no law broke on ${search.sampleCount} values; there is no proof because ${last.obstacle}`;
    return { kind: 'tested', reason, assumptions: search.assumptions, ...describeRoughly(outline, program) };
  }
  const reason = `${last.obstacle}, and ${search.reason}`;
  return (
    decideByAssumption(last, replayed, outline, program) ?? {
      kind: 'unknown',
      reason,
      assumptions: [],
      ...describeDoubtful(outline, program),
    }
  );
}

export const decideOrdering: (ordering: Ordering, program: Program) => Verdict = memoizeIn((ordering, program) =>
  reuseForOrdering(ordering, program, () => decide(ordering, program)),
);
