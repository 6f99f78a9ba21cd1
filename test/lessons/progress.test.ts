import { describe, expect, it } from 'vitest';
import { NO_PROGRESS, readProgress, withChange } from '../../src/lessons';

describe('stored progress', () => {
  it('of version 1 opens whole, and keeps what this release does not know', () => {
    const stored = {
      version: 1,
      lessons: { hashing: { isSolved: true, hintsShown: 2, draft: 'x' }, later: { stars: 3 } },
    };
    const progress = readProgress(stored) ?? NO_PROGRESS;
    expect(progress).toEqual(stored);
    expect(withChange(progress, 'hashing', { draft: 'y' }).lessons).toEqual({
      hashing: { isSolved: true, hintsShown: 2, draft: 'y' },
      later: { stars: 3 },
    });
  });

  it('of a newer version is not taken for ours', () => {
    expect(readProgress({ version: 2, lessons: [] })).toBeUndefined();
  });

  it.each([undefined, 'text', [], { version: 1, lessons: { hashing: 4 } }])('%j is no progress', (stored) => {
    expect(readProgress(stored)).toEqual(NO_PROGRESS);
  });
});
