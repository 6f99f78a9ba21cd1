export type * from './model';
export { parseOperation } from './parse-operation';
export { prepareReadyMade, prepareSimulation } from './prepare';
