import { Block, type Storage } from './storage';
import type { Cell } from './value';

/** What `malloc` returns. It gets its elements when the pointer is cast to their type. */
export class RawMemory extends Block {
  typed: Storage | undefined = undefined;

  /** `contents` are the elements that `realloc` carries over. */
  constructor(
    readonly bytes: number,
    readonly isZeroed: boolean,
    readonly contents: readonly Cell[] = [],
  ) {
    super([]);
  }
}
