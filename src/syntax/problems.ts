import type { SyntaxProblem } from './ast';
import type { LexedText, TextRange } from './preprocessor/lexer';

/** One hint for each trace that copying from a web page or a word processor has left. The text is read regardless. */
export function pastingProblems(
  file: string,
  lexed: LexedText,
  firstLineNumber: TextRange | undefined,
): SyntaxProblem[] {
  const hint = (cause: SyntaxProblem['cause'], range: TextRange | undefined, message: string): SyntaxProblem[] =>
    range ? [{ cause, message, span: { file, start: range.start, end: range.end } }] : [];
  return [
    ...hint(
      'line-numbers',
      firstLineNumber,
      'The lines begin with line numbers, probably pasted along with the code. A compiler will reject them.',
    ),
    ...hint(
      'typographic-quotes',
      lexed.typographicQuote,
      'These are typographic quotes, probably from a web page or a word processor. C++ needs straight ones.',
    ),
    ...hint(
      'foreign-space',
      lexed.foreignSpace,
      'This is a no-break or other special space, probably from a web page. A compiler may reject it; use a plain space.',
    ),
  ];
}
