/** The harm search knows values only by their index in a pool, and the comparator only as a relation on those. */

export type Relation = (left: number, right: number) => boolean;

/** `unique` is a set or a map, and `multi` their multi forms. */
export type Arena = 'unique' | 'multi' | 'heap' | 'sort' | 'stable_sort';

/** `add` is `insert`, `push`, or appending to the range that is sorted at the end. */
export type Move = { readonly action: 'add' | 'find' | 'erase'; readonly value: number } | { readonly action: 'pop' };

export type Damage =
  | { readonly kind: 'duplicate' | 'missed-find' | 'missed-erase'; readonly value: number }
  /** `value` was turned away because of `other`. */
  | { readonly kind: 'refused'; readonly value: number; readonly other: number }
  /** Erasing `value` also took `other` out of a unique container. */
  | { readonly kind: 'erased-too-much'; readonly value: number; readonly other: number }
  /** `value` came out, or was sorted, ahead of `other`. */
  | { readonly kind: 'popped-early' | 'unsorted'; readonly value: number; readonly other: number }
  | { readonly kind: 'left-range' };

/** The damage shows at the last move. */
export interface Harm {
  readonly moves: readonly Move[];
  readonly damage: Damage;
}
