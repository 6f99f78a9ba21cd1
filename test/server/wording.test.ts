import { describe, expect, it } from 'vitest';
import { markdown, plainText } from '../../src/server/features/wording';

describe("the user's text", () => {
  it('makes no link, image or tag in a hover', () => {
    expect(markdown('`a[i] < *b` ![x](y) <img src=x>')).toBe('`a[i] < *b` \\!\\[x\\](y) \\<img src=x\\>');
  });

  it('cannot leave its code span', () => {
    expect(markdown('`"`[x](y)"`')).toBe('`"`\\[x\\](y)"\\`');
  });

  it('makes no icon in a title', () => {
    expect(plainText('by `$(zap)`')).not.toContain('$(');
  });
});
