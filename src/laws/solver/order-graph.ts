/**
 * What is known about how terms compare, as a graph with an edge for each `<` and `<=`. It is quick and can be undone,
 * but incomplete: it may allow what cannot be, and never rules out what can.
 */
import { compareConstants } from '../terms/folding';
import type { TermTable } from '../terms/table';
import { isBoolean, isNonNegative, isText, type Term } from '../terms/term';
import {
  ANY_RELATION,
  EQUAL,
  GREATER,
  LESS,
  UNEQUAL,
  relationOfSign,
  reversed,
  type Constraint,
  type Relations,
} from './constraint';

const UNREACHED = 0;
const WEAKLY = 1;
const STRICTLY = 2;

interface Vertex {
  readonly term: Term;
  readonly atMost: Vertex[];
  readonly below: Vertex[];
  readonly equal: Vertex[];
  readonly unequal: Vertex[];
  /** The search that last came here, and how it got here. */
  search: number;
  reached: number;
}

export interface Mark {
  readonly edges: number;
  readonly constraints: number;
}

export class OrderGraph {
  /** Everything that was added, in order. */
  readonly constraints: Constraint[] = [];
  private readonly vertices = new Map<Term, Vertex>();
  private readonly constants: Vertex[] = [];
  private readonly trail: Vertex[][] = [];
  private searches = 0;

  constructor(private readonly terms: TermTable) {}

  possible(leftTerm: Term, rightTerm: Term): Relations {
    if (leftTerm === rightTerm) return EQUAL;
    if (leftTerm.constant !== undefined && rightTerm.constant !== undefined) {
      const sign = compareConstants(leftTerm.constant, rightTerm.constant);
      return sign === undefined ? UNEQUAL : relationOfSign(sign);
    }
    const left = this.vertexOf(leftTerm);
    const right = this.vertexOf(rightTerm);
    let relations = allowedByType(leftTerm, rightTerm) & reversed(allowedByType(rightTerm, leftTerm));
    const upward = this.reach(left, right);
    if (upward !== UNREACHED) relations &= upward === STRICTLY ? LESS : LESS | EQUAL;
    const downward = this.reach(right, left);
    if (downward !== UNREACHED) relations &= downward === STRICTLY ? GREATER : GREATER | EQUAL;
    return relations & EQUAL && areUnequal(left, right) ? relations & UNEQUAL : relations;
  }

  /** False if the constraint contradicts what is known. */
  add(constraint: Constraint): boolean {
    const { left, right } = constraint;
    const possible = this.possible(left, right);
    const relations = constraint.relations & possible;
    if (relations === 0) return false;
    if (left === right) return true;
    this.constraints.push(constraint);
    if (relations === possible) return true;
    this.connect(this.vertexOf(left), this.vertexOf(right), relations);
    if (relations === LESS) return this.pinBooleans(left, right);
    return relations === GREATER ? this.pinBooleans(right, left) : true;
  }

  mark(): Mark {
    return { edges: this.trail.length, constraints: this.constraints.length };
  }

  undo(mark: Mark): void {
    while (this.trail.length > mark.edges) this.trail.pop()?.pop();
    this.constraints.length = mark.constraints;
  }

  /** Only `false` is below a `bool`, and only `true` above one. */
  private pinBooleans(lower: Term, upper: Term): boolean {
    const isBit = (term: Term): boolean => isBoolean(term.type) || term.constant === 0n || term.constant === 1n;
    if (!isBit(lower) || !isBit(upper)) return true;
    return (
      this.add({ left: lower, right: this.terms.zero, relations: EQUAL }) &&
      this.add({ left: upper, right: this.terms.one, relations: EQUAL })
    );
  }

  private connect(left: Vertex, right: Vertex, relations: Relations): void {
    const link = (edges: Vertex[], target: Vertex): void => {
      edges.push(target);
      this.trail.push(edges);
    };
    if (relations === LESS) link(left.below, right);
    else if (relations === GREATER) link(right.below, left);
    else if (relations === (LESS | EQUAL)) link(left.atMost, right);
    else if (relations === (GREATER | EQUAL)) link(right.atMost, left);
    else {
      const kind = relations === EQUAL ? 'equal' : 'unequal';
      link(left[kind], right);
      link(right[kind], left);
    }
  }

  private vertexOf(original: Term): Vertex {
    const known = this.vertices.get(original);
    if (known) return known;
    const term = original.constant === undefined ? original : this.terms.number(original.constant);
    let vertex = this.vertices.get(term);
    if (!vertex) {
      vertex = { term, atMost: [], below: [], equal: [], unequal: [], search: 0, reached: UNREACHED };
      this.vertices.set(term, vertex);
      if (term.constant !== undefined) this.constants.push(vertex);
    }
    this.vertices.set(original, vertex);
    return vertex;
  }

  private reach(from: Vertex, to: Vertex): number {
    const search = ++this.searches;
    const visit = (vertex: Vertex, how: number): void => {
      if (vertex.search === search && vertex.reached >= how) return;
      vertex.search = search;
      vertex.reached = how;
      for (const next of vertex.below) visit(next, STRICTLY);
      for (const next of vertex.atMost) visit(next, how);
      for (const next of vertex.equal) visit(next, how);
      const { constant } = vertex.term;
      if (constant === undefined) return;
      for (const next of this.constants) {
        if (compareConstants(constant, next.term.constant ?? constant) === -1) visit(next, STRICTLY);
      }
    };
    visit(from, WEAKLY);
    return to.search === search ? to.reached : UNREACHED;
  }
}

function allowedByType(term: Term, { constant }: Term): Relations {
  if (constant === undefined) return ANY_RELATION;
  if (typeof constant === 'string') return constant === '' && isText(term.type) ? GREATER | EQUAL : ANY_RELATION;
  if (isBoolean(term.type) && constant >= 1) return constant > 1 ? LESS : LESS | EQUAL;
  if (isNonNegative(term) && constant <= 0) return constant < 0 ? GREATER : GREATER | EQUAL;
  return ANY_RELATION;
}

function equalsOf(vertex: Vertex): Set<Vertex> {
  const equals = new Set([vertex]);
  for (const member of equals) for (const next of member.equal) equals.add(next);
  return equals;
}

function areUnequal(left: Vertex, right: Vertex): boolean {
  if (left.equal.length === 0 && right.equal.length === 0) return left.unequal.includes(right);
  const others = equalsOf(right);
  for (const member of equalsOf(left)) if (member.unequal.some((next) => others.has(next))) return true;
  return false;
}
