/** All that a library binding needs from the rest of the runtime. */
export { Machine } from '../machine/machine';
export {
  aborted,
  Exit,
  illFormed,
  nullDereference,
  Stop,
  Thrown,
  undefinedBehaviour,
  unsetValue,
  unsupported,
} from '../machine/stop';
export { bytesToText, textToBytes } from '../values/bytes';
export { charArray, cString, readCString } from '../values/c-string';
export { Cursor, ReverseCursor } from '../values/cursor';
export { StandardException, standardException } from '../values/exception';
export { fromBigInt, integerRange, wrapperFor } from '../values/integers';
export { Block, dangling, Pointer, pointerToValue, Storage } from '../values/storage';
export { Struct } from '../values/struct';
export type { Cell, Integer, TypedValue, Value } from '../values/value';
export type * from './binding';
export { scalarLifecycle } from './binding';
export type { Code, Evaluate } from './code';
export type * from './kit';
