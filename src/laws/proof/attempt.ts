/** Tries to prove an ordering: first with its helpers and nested orderings as keys, then with all of them inlined. */
import { functionName, type FunctionInstance, type Ordering, type Program, type Type } from '../../semantics';
import { explore, type Exploration } from '../symbolic/explore';
import { obstacleToProof } from './laws';
import { basicPremises, distinctIds, type Premises } from './premises';

/** A decision tree, what is taken for granted about its values, and what kept it from being proved. */
export interface Attempt {
  readonly exploration: Exploration;
  readonly premises: Premises;
  readonly obstacle?: string;
}

export interface Attempts {
  /** The small tree, which descriptions are read from. */
  readonly outline: Exploration;
  readonly last: Attempt;
}

export function attemptUnder(exploration: Exploration, premises: Premises): Attempt {
  return { exploration, premises, obstacle: obstacleToProof(exploration, premises) };
}

function attempt(exploration: Exploration): Attempt {
  const plain = attemptUnder(exploration, basicPremises(exploration));
  const excuse = plain.obstacle === undefined ? undefined : distinctIds(exploration, plain.premises);
  return excuse ? attemptUnder(exploration, excuse) : plain;
}

const lawfulOperators = new WeakMap<FunctionInstance, boolean>();

/** Whether the `<` of a field's class is proved, so that the field can stand as one key. */
function isLawfulOperator(instance: FunctionInstance, subject: Type): boolean {
  const known = lawfulOperators.get(instance);
  if (known !== undefined) return known;
  // While it is being proved, an operator cannot be relied on.
  lawfulOperators.set(instance, false);
  const ordering: Ordering = {
    name: functionName(instance),
    span: instance.declaration.span,
    instance,
    subject,
    form: instance.parameters.length === 1 ? 'member' : 'binary',
    result: 'before',
    uses: [],
  };
  const { last } = attemptProof(ordering, instance.scope.program);
  const isLawful = last.obstacle === undefined && last.premises.stated.length === 0;
  lawfulOperators.set(instance, isLawful);
  return isLawful;
}

export function attemptProof(ordering: Ordering, program: Program): Attempts {
  const outline = explore({ ordering, program, depth: 'keys', isLawfulOperator });
  const first = attempt(outline);
  if (first.obstacle === undefined || !outline.notes.hasFoldedKeys) return { outline, last: first };
  return { outline, last: attempt(explore({ ordering, program, depth: 'inlined', isLawfulOperator })) };
}

/** The last resort, for an ordering that builds on comparisons in other files which could not be followed. */
export function attemptOnTrust({ ordering, program }: Exploration): Attempts | undefined {
  if (program.units.length === 1) return undefined;
  const outline = explore({ ordering, program, depth: 'trusting', isLawfulOperator });
  return { outline, last: attempt(outline) };
}
