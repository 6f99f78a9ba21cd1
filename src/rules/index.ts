export { RULES } from './all-rules';
export { refactoringsAt } from './refactorings';
export type * from './rule';
export { runRule, type RuleFinding } from './run';
