import type { Program, VariableSymbol } from '../semantics/model';
import type { Callable, Ordering } from '../semantics/uses/model';
import type { OrderDescription, Verdict } from './verdict';

export function decideOrdering(_ordering: Ordering, _program: Program): Verdict {
  const facts = { keys: [], isLexicographic: false, fieldsRead: [], fieldsIgnored: [], deadTieBreaks: [] };
  return { kind: 'unknown', description: '', assumptions: [], reason: 'the prover is not built yet', facts };
}

export function describeCallable(_callable: Callable, _program: Program): OrderDescription | undefined {
  return undefined;
}

export function outsideStateOf(_ordering: Ordering, _program: Program): readonly VariableSymbol[] {
  return [];
}
