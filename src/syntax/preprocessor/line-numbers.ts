import type { TextRange } from './lexer';

/** Fewer numbered lines could be a table of numbers. */
const MIN_NUMBERED_LINES = 3;
const MIN_NUMBERED_SHARE = 0.8;
const STARTS_WITH_NUMBER = /^\s*\d/;
const LINE_NUMBER = /^([ \t\u00a0]*)(\d{1,6})(?:[.:)]|[ \t]*\|)?/gm;

export interface UnnumberedText {
  /** As long as the original, so that every offset still holds. */
  readonly text: string;
  readonly firstNumber: TextRange;
}

/** Blanks the line numbers that come along when code is copied from a web page or a PDF, if the text has them. */
export function blankLineNumbers(text: string): UnnumberedText | undefined {
  if (!STARTS_WITH_NUMBER.test(text)) return undefined;
  const matches = [...text.matchAll(LINE_NUMBER)];
  const counting = matches.filter((match, index) => Number(match[2]) === Number(matches[index - 1]?.[2]) + 1);
  const numberedLines = counting.length + 1;
  const filledLines = text.split('\n').filter((line) => line.trim() !== '').length;
  const [first] = matches;
  if (!first || numberedLines < Math.max(MIN_NUMBERED_LINES, filledLines * MIN_NUMBERED_SHARE)) return undefined;
  return {
    text: text.replace(LINE_NUMBER, (number) => ' '.repeat(number.length)),
    firstNumber: { start: first.index + (first[1]?.length ?? 0), end: first.index + first[0].length },
  };
}
