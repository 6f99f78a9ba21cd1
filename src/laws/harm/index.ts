export { findHarm } from './find-harm';
export type { Arena, Damage, Harm, Move, Relation } from './model';
