import type { LibraryModule } from '../binding';
import { ALGORITHMS } from './algorithms';
import { ASSOCIATIVE } from './associative';

/** Every part of the standard library that the simulator knows. */
export const LIBRARY: readonly LibraryModule[] = [ASSOCIATIVE, ALGORITHMS];
