/** A comparator as a decision tree over the keys of its two values. */
import type { Span } from '../../syntax';
import type { Constraint } from '../solver/constraint';
import type { Term } from '../terms/term';
import type { Branch } from '../verdict';

/** A set of the ways in which a call can end. */
export type Outcomes = number;

/** True, or a negative sign. */
export const BEFORE = 1;
/** False, or a zero. */
export const TIE = 2;
/** A positive sign. */
export const AFTER = 4;
export const NO_RESULT = 8;
/** The path leads into code that could not be followed. */
export const UNREAD = 16;
/** The path fails an assertion, throws or follows a null pointer, so such values are taken not to occur. */
export const EXCLUDED = 32;
const FIRST_CONTINUATION = 64;

export const NOT_BEFORE = TIE | AFTER;

/** The round of the path's n-th loop ends without leaving the loop. */
export function continues(loopNumber: number): Outcomes {
  return FIRST_CONTINUATION << loopNumber;
}

export interface Leaf {
  readonly kind: 'leaf';
  readonly outcomes: Outcomes;
  readonly branches: readonly Branch[];
  readonly returnSpan?: Span;
  /** Why the path is unread. */
  readonly reason?: string;
}

export interface Question {
  readonly kind: 'fork';
  readonly test: Constraint;
  /** The expression of the comparator's own body that asks. */
  readonly span?: Span;
  /** It is asked only to exclude values, as an assertion does. */
  readonly isPremise: boolean;
}

/** What follows is the round in which the loop stops. All rounds before it end in the leaf `continuation`. */
export interface LoopEntry {
  readonly kind: 'loop';
  readonly position: Term;
  readonly continuation: Outcomes;
  /** Equal for loops that walk the same sequences. */
  readonly family: string;
  /** The positions of the loops around this one. */
  readonly enclosing: readonly Term[];
}

export type Fork = Question & { readonly outcomes: Outcomes; readonly yes: Tree; readonly no: Tree };
export type Loop = LoopEntry & { readonly outcomes: Outcomes; readonly round: Tree };
export type Tree = Leaf | Fork | Loop;

/** Parents first. */
export function nodesOf(root: Tree): Tree[] {
  const nodes: Tree[] = [];
  const visit = (node: Tree): void => {
    nodes.push(node);
    if (node.kind === 'loop') visit(node.round);
    if (node.kind === 'fork') [node.yes, node.no].forEach(visit);
  };
  visit(root);
  return nodes;
}

export function forksOf(root: Tree): Fork[] {
  return nodesOf(root).filter((node) => node.kind === 'fork');
}
