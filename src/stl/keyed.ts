/** What trees and hash tables have in common. In both, an undefined node stands for the end. */
import type { Question } from './question';

export type Predicate<Key> = (left: Key, right: Key) => boolean;

export interface Insertion<Node> {
  /** The new node, or the one that was in the way. */
  readonly node: Node;
  readonly isNew: boolean;
}

/** From `start` up to, but not including, `end`. */
export interface NodeRange<Node> {
  readonly start: Node | undefined;
  readonly end: Node | undefined;
}

/** A place near which to insert. */
export interface Hint<Node> {
  readonly node: Node | undefined;
}

/** One call of a comparator or an equality. An operand without a node is the key that is being looked for. */
export interface Comparison<Key, Node> {
  readonly left: Key;
  readonly right: Key;
  readonly leftNode?: Node;
  readonly rightNode?: Node;
  readonly result: boolean;
  readonly question: Question;
}
