export * from './binding';
export type { Budgets } from './machine/budgets';
export type { OutputStream } from './machine/machine';
export { type RunOptions, runProgram, type RunResult, type RunWarning } from './run';
export { type Attempt, type Given, Sandbox } from './sandbox';
export type { StopReport } from './machine/stop';
export * from './samples';
export * from './trace';
