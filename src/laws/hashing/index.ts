export { findCollision } from './collisions';
export { decideHashing } from './decide';
export { functionBehind } from './trial';
export type * from './verdict';
