/** Finds the C++ in a Markdown file. */

export interface CodeBlock {
  /** Where the code starts in the Markdown text. */
  readonly offset: number;
  /** The lines between the fences, exactly as they stand in the file. */
  readonly text: string;
  /** The white space before the fence, which every line needs to stay inside a list item. */
  readonly indentation: string;
}

const FENCE = /^([ \t]*)(`{3,}|~{3,})[ \t]*([^`\r\n]*)\r?(?:\n|$)/gm;
const CPP_LABEL = /^\{?\.?(?:cpp|c\+\+|cxx|cc|hpp)(?![\w+-])/i;

/** The fenced blocks that are labelled as C++. As in CommonMark, a block that is never closed runs to the end. */
export function cppBlocks(markdown: string): CodeBlock[] {
  const blocks: CodeBlock[] = [];
  let open: { fence: string; label: string; indentation: string; offset: number } | undefined;
  const close = (end: number): void => {
    if (open && CPP_LABEL.test(open.label)) {
      blocks.push({ offset: open.offset, text: markdown.slice(open.offset, end), indentation: open.indentation });
    }
    open = undefined;
  };
  for (const match of markdown.matchAll(FENCE)) {
    const [line, indentation = '', fence = '', label = ''] = match;
    if (!open) open = { fence, label, indentation, offset: match.index + line.length };
    else if (label === '' && fence.startsWith(open.fence)) close(match.index);
  }
  close(markdown.length);
  return blocks;
}
