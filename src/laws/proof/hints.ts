/** Turns the model of a counterexample into hints, from which real objects can be built. */
import type { Candidate, Hint, Leaf, StateHints, Step } from '../candidate';
import { valueIn, type Model } from '../solver/model';
import { TEXT_OF } from '../terms/print';
import { SELF } from '../terms/table';
import { DOWNCAST, isBoolean, isNullable, isSize, type Constant, type Term } from '../terms/term';
import type { Counterexample } from './laws';

interface Location {
  readonly root: Term;
  readonly path: Step[];
}

function leafOf({ type }: Term, value: Constant): Leaf {
  if (isBoolean(type)) return value !== 0n;
  if (isNullable(type)) return value === 0n ? null : { identity: Number(value) };
  return type.kind === 'floating' ? Number(value) : value;
}

function stepInto(model: Model, term: Term): Step[] | undefined {
  const [container, index] = term.args;
  if (term.kind === 'field') return [{ kind: 'field', name: term.name }];
  if (term.kind === 'deref') return [{ kind: 'deref' }];
  if (term.kind === 'call') return term.name === TEXT_OF || term.name.startsWith(DOWNCAST) ? [] : undefined;
  const key = term.kind === 'index' && index ? valueIn(model, index) : undefined;
  if (key === undefined || !index) return undefined;
  const isMap = container?.type.kind === 'library' && container.type.name.endsWith('map');
  return [isMap ? { kind: 'key', key: leafOf(index, key) } : { kind: 'index', index: Number(key) }];
}

function locationOf(model: Model, term: Term): Location | undefined {
  const [parent] = term.args;
  if (!parent) return term.kind === 'value' || term.kind === 'state' ? { root: term, path: [] } : undefined;
  const steps = stepInto(model, term);
  const outer = steps && locationOf(model, parent);
  return outer && { root: outer.root, path: [...outer.path, ...steps] };
}

function hintFor(model: Model, term: Term, value: Constant): (Hint & Location) | undefined {
  const [operand] = term.args;
  if (isSize(term) && operand) {
    const location = locationOf(model, operand);
    return location && { ...location, value: { length: Number(value) } };
  }
  const location = locationOf(model, term);
  if (!term.name.startsWith(DOWNCAST)) return location && { ...location, value: leafOf(term, value) };
  const isTaken = value !== 0n && term.type.kind === 'pointer';
  return location && isTaken ? { ...location, value: { dynamicType: term.type.target } } : undefined;
}

export function candidateOf({ model, valueCount }: Counterexample): Candidate {
  const values = Array.from({ length: valueCount }, (): Hint[] => []);
  const state = new Map<StateHints['variable'], Hint[]>();
  for (const [term, constant] of model) {
    const hint = hintFor(model, term, constant);
    if (!hint) continue;
    const { root, path, value } = hint;
    const variable = root.variable ?? (root.name === SELF ? 'self' : undefined);
    if (root.kind === 'value') values[Number(root.name)]?.push({ path, value });
    else if (variable) state.set(variable, [...(state.get(variable) ?? []), { path, value }]);
  }
  return { values, state: [...state].map(([variable, hints]) => ({ variable, hints })) };
}
