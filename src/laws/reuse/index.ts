export { reuseForHashing, reuseForOrdering, VerdictStore } from './verdict-store';
