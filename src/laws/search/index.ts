export { functionBehind } from './callables';
export { compareAnswers, workingScenario, type Agreement } from './intent';
export {
  findContradiction,
  libraryOrderFaults,
  type Contradiction,
  type DerivedRelation,
  type LibraryOrderFault,
} from './operators';
export { replayCandidate } from './replay';
export { searchFileValues, searchOrdering, searchUnusualValues, type SearchResult } from './search';
