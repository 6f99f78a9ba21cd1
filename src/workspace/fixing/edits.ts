import type { Edit } from '../../rules';
import type { Span } from '../../syntax';

/** By file and place. Insertions at one place are joined in their given order. Nothing if two edits overlap. */
export function normalizeEdits(edits: readonly Edit[]): Edit[] | undefined {
  const sorted = edits.toSorted(
    ({ span: first }, { span: second }) =>
      first.file.localeCompare(second.file) || first.start - second.start || first.end - second.end,
  );
  const joined: Edit[] = [];
  for (const { span, text } of sorted) {
    const previous = joined.at(-1);
    const { file, start, end } = span;
    if (start > end || (previous?.span.file === file && previous.span.end > start)) return undefined;
    if (previous?.span.file === file && previous.span.end === start) {
      joined[joined.length - 1] = { span: { file, start: previous.span.start, end }, text: previous.text + text };
    } else {
      joined.push({ span: { file, start, end }, text });
    }
  }
  return joined;
}

/** Takes edits of one file that do not overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const { span, text: replacement } of edits.toSorted((first, second) => first.span.start - second.span.start)) {
    result += text.slice(copied, span.start) + replacement;
    copied = span.end;
  }
  return result + text.slice(copied);
}

export function editsIn(file: string, edits: readonly Edit[]): Edit[] {
  return edits.filter(({ span }) => span.file === file);
}

function growthOf({ span, text }: Edit): number {
  return text.length - (span.end - span.start);
}

/** Where a range lies after normalised edits. It grows to hold every edit that reaches into it. */
export function shiftSpan({ file, start, end }: Span, edits: readonly Edit[]): Span {
  let from = start;
  let to = end;
  let growthBefore = 0;
  let growthInside = 0;
  for (const edit of editsIn(file, edits)) {
    const isTheRange = edit.span.start === start && edit.span.end === end;
    if (edit.span.end <= start && !isTheRange) {
      growthBefore += growthOf(edit);
    } else if (edit.span.start < end || isTheRange) {
      from = Math.min(from, edit.span.start);
      to = Math.max(to, edit.span.end);
      growthInside += growthOf(edit);
    }
  }
  return { file, start: from + growthBefore, end: to + growthBefore + growthInside };
}

export function touches(first: Span, second: Span): boolean {
  return first.file === second.file && first.start <= second.end && second.start <= first.end;
}

/** One file's edits that do what `earlier` and then `later` do. `result` is the text after both. */
export function composeEdits(earlier: readonly Edit[], later: readonly Edit[], result: string): Edit[] {
  // Both are placed in the text between the two steps, where those that touch can be merged.
  const regions = [
    ...earlier.map((edit) => ({ span: shiftSpan(edit.span, earlier), grewEarlier: growthOf(edit), grewLater: 0 })),
    ...later.map((edit) => ({ span: edit.span, grewEarlier: 0, grewLater: growthOf(edit) })),
  ].sort((first, second) => first.span.start - second.span.start);
  const merged: typeof regions = [];
  for (const region of regions) {
    const previous = merged.at(-1);
    if (!previous || !touches(previous.span, region.span)) {
      merged.push(region);
      continue;
    }
    previous.span = { ...previous.span, end: Math.max(previous.span.end, region.span.end) };
    previous.grewEarlier += region.grewEarlier;
    previous.grewLater += region.grewLater;
  }
  let earlierSoFar = 0;
  let laterSoFar = 0;
  return merged.map(({ span, grewEarlier, grewLater }) => {
    const start = span.start - earlierSoFar;
    const from = span.start + laterSoFar;
    earlierSoFar += grewEarlier;
    laterSoFar += grewLater;
    return {
      span: { file: span.file, start, end: span.end - earlierSoFar },
      text: result.slice(from, span.end + laterSoFar),
    };
  });
}
