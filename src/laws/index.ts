export type * from './verdict';
export { decideOrdering, describeCallable, outsideStateOf } from './decide';
export * from './harm';
