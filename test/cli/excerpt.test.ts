import { createColors } from 'picocolors';
import { describe, expect, it } from 'vitest';
import { excerpt } from '../../src/cli/report/excerpt';

function underline(line: string, marked: string): string[] {
  const column = line.indexOf(marked) + 1;
  const region = { line: 3, column, endLine: 3, endColumn: column + marked.length };
  return excerpt(line, region, createColors(false), String).map((text) => text.slice('    3 | '.length));
}

describe('an excerpt', () => {
  it('puts the caret under the text, after tabs and wide characters', () => {
    expect(underline('\t/*😀点e\u0301*/ a <= b;', 'a <= b')).toEqual([
      '    /*😀点e\u0301*/ a <= b;',
      `${' '.repeat(14)}^~~~~~`,
    ]);
  });

  it('passes no control character to the terminal', () => {
    expect(underline('/*\x1b[2J*/ a', 'a')[0]).toBe('/*\ufffd[2J*/ a');
  });

  it('shows only the surroundings in a very long line', () => {
    const [source = '', caret = ''] = underline(`${'x'.repeat(5000)} a <= b ${'y'.repeat(5000)}`, 'a <= b');
    expect(source.length).toBeLessThan(250);
    expect(caret.indexOf('^')).toBe(source.indexOf('a <= b'));
  });
});
