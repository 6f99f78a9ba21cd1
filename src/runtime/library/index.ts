import type { LibraryModule } from '../binding';

/** Every part of the standard library that the simulator knows. */
export const LIBRARY: readonly LibraryModule[] = [];
