export * from './binding';
export type { Budgets, OutputStream } from './machine/machine';
export type { StopReport } from './machine/stop';
export * from './samples';
export * from './trace';
