export { replayCandidate, type ReplayResult } from './replay';
export { searchOrdering, searchUnusualValues, type SearchResult } from './search';
