/** The values that a failed proof suggests. They count for nothing until they have been built and replayed. */
import type { Type, VariableSymbol } from '../semantics';

export type Leaf =
  | bigint
  | number
  | boolean
  | string
  /** A null pointer or an empty `optional`. */
  | null
  /** A pointer that is not null, or an `optional` with a value. Equal identities are one object. */
  | { readonly identity: number }
  | { readonly dynamicType: Type }
  | { readonly length: number };

export type Step =
  /** Also `first` and `second` of a pair. */
  | { readonly kind: 'field'; readonly name: string }
  /** Through a pointer, a smart pointer, an iterator or an `optional`. */
  | { readonly kind: 'deref' }
  /** Into an array, a sequence, a string or a tuple. */
  | { readonly kind: 'index'; readonly index: number }
  | { readonly kind: 'key'; readonly key: Leaf };

/** Settles one part of a value. Parts that no hint settles should be the same in every value. */
export interface Hint {
  readonly path: Step[];
  readonly value: Leaf;
}

export interface StateHints {
  /** `self` is the functor, or the object whose `this` a lambda captures. */
  readonly variable: VariableSymbol | 'self';
  readonly hints: Hint[];
}

export interface Candidate {
  /** One to three values. */
  readonly values: Hint[][];
  readonly state: StateHints[];
}
