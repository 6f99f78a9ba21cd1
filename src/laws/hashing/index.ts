export { findCollision } from './collisions';
export { decideHashing } from './decide';
export type * from './verdict';
