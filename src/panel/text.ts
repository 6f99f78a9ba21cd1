/** Numbers and values as the panel writes them. */

const WIDE_CHARACTER = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}]/u;

const NUMBERS = new Intl.NumberFormat('en-US');
const LISTS = new Intl.ListFormat('en-GB');

export function numeral(count: number): string {
  return NUMBERS.format(count);
}

/** "1 element", "1,200 elements". */
export function counted(count: number, noun: string): string {
  return `${numeral(count)} ${noun}${count === 1 ? '' : 's'}`;
}

export function shortened(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;
  const characters = [...text];
  return characters.length <= maxLength ? text : `${characters.slice(0, maxLength - 1).join('')}…`;
}

/** How many cells of a monospaced font the text takes. */
export function columnsOf(text: string): number {
  if (!WIDE_CHARACTER.test(text)) return text.length;
  return [...text].reduce((sum, character) => sum + (WIDE_CHARACTER.test(character) ? 2 : 1), 0);
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** "a", "a and b", "a, b and c". */
export function listed(items: readonly string[]): string {
  return LISTS.format(items);
}
