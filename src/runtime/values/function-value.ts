import type { Pointer } from './storage';
import type { Cell, Value } from './value';

/**
 * The value of a function, a function pointer or a member pointer. A reference is passed and returned as a `Pointer`.
 * `self` is the object of a member; a pointer to a data member returns the field's place.
 */
export type FunctionValue = (args: readonly Cell[], self: Pointer | null) => Value;
