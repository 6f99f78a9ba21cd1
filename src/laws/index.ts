export type * from './verdict';
export { decideOrdering } from './decide';
export { describeCallable } from './description/callables';
export { outsideStateOf } from './outside-state';
export * from './harm';
