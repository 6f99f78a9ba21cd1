/** The sorts that keep ties in order: `stable_sort`, `inplace_merge`, `list::sort` and the C library's `qsort`. */
import { question } from '../question';
import type { Sequence } from '../sequence';
import { insertionSort } from './sort';

/** `stable_sort` starts from runs of this length. */
const FIRST_RUN = 7;

const RIGHT_FIRST = question('take from the right run', 'take from the left run');
const LEFT_LAST = question("the left run's element goes last", "the right run's element goes last");

interface Run {
  readonly start: number;
  readonly end: number;
}

export function stableSort<Element>(sequence: Sequence<Element>): void {
  const { length } = sequence;
  if (length === 0) return;
  const middle = (length + 1) >> 1;
  sequence.withBuffer(middle, () => {
    sortThroughBuffer(sequence, { start: 0, end: middle });
    sortThroughBuffer(sequence, { start: middle, end: length });
    mergeHalves(sequence, middle);
  });
}

export function inplaceMerge<Element>(sequence: Sequence<Element>, middle: number): void {
  const shorter = Math.min(middle, sequence.length - middle);
  if (shorter > 0) sequence.withBuffer(shorter, () => mergeHalves(sequence, middle));
}

/** Sorts as `list::sort` relinks: like a binary counter, in which bin `n` holds a sorted run of 2ⁿ elements. */
export function listSort<Element>(
  elements: readonly Element[],
  less: (left: Element, right: Element) => boolean,
): Element[] {
  const bins: Element[][] = [];
  for (const element of elements) {
    let carry = [element];
    let level = 0;
    for (let bin = bins[0]; bin && bin.length > 0; bin = bins[level]) {
      carry = listMerge(bin, carry, less);
      bins[level++] = [];
    }
    bins[level] = carry;
  }
  return bins.reduce((later, earlier) => listMerge(earlier, later, less), []);
}

export function listMerge<Element>(
  left: readonly Element[],
  right: readonly Element[],
  less: (left: Element, right: Element) => boolean,
): Element[] {
  const merged: Element[] = [];
  let taken = 0;
  for (const element of left) {
    while (taken < right.length && less(right[taken] as Element, element)) merged.push(right[taken++] as Element);
    merged.push(element);
  }
  return merged.concat(right.slice(taken));
}

/** glibc's `qsort` is a top-down merge sort. Here `sequence.less(a, b)` must say whether the callback is positive. */
export function qsort<Element>(sequence: Sequence<Element>): void {
  const buffer = sequence.length;
  const sortRun = (start: number, end: number): void => {
    if (end - start < 2) return;
    const middle = start + ((end - start) >> 1);
    sortRun(start, middle);
    sortRun(middle, end);
    sequence.focus?.(start, end);
    let left = start;
    let right = middle;
    let filled = buffer;
    while (left < middle) {
      const takesRight = right < end && sequence.less(sequence.at(left), sequence.at(right), RIGHT_FIRST);
      sequence.move(filled++, takesRight ? right++ : left++);
    }
    moveRun(sequence, start, { start: buffer, end: filled });
  };
  if (sequence.length > 1) sequence.withBuffer(sequence.length, () => sortRun(0, sequence.length));
}

/** Merges ever longer runs to the buffer and back. */
function sortThroughBuffer<Element>(sequence: Sequence<Element>, { start, end }: Run): void {
  const buffer = sequence.length;
  const length = end - start;
  for (let run = start; run < end; run += FIRST_RUN) insertionSort(sequence, run, Math.min(run + FIRST_RUN, end));
  sequence.focus?.(start, end);
  for (let width = FIRST_RUN; width < length; width *= 4) {
    mergePass(sequence, { start, end }, buffer, width);
    mergePass(sequence, { start: buffer, end: buffer + length }, start, 2 * width);
  }
}

function mergePass<Element>(sequence: Sequence<Element>, source: Run, target: number, width: number): void {
  for (let start = source.start; start < source.end; start += 2 * width) {
    const middle = Math.min(start + width, source.end);
    const end = Math.min(middle + width, source.end);
    const offset = target - source.start;
    const rest = mergeForward(sequence, { start, end: middle }, { start: middle, end }, start + offset);
    moveRun(sequence, rest.start + offset, rest);
  }
}

/** Stops when the left run is used up, and gives what remains of the right one. */
function mergeForward<Element>(sequence: Sequence<Element>, leftRun: Run, rightRun: Run, target: number): Run {
  let left = leftRun.start;
  let right = rightRun.start;
  for (let filled = target; left < leftRun.end; filled++) {
    const takesRight = right < rightRun.end && sequence.less(sequence.at(right), sequence.at(left), RIGHT_FIRST);
    sequence.move(filled, takesRight ? right++ : left++);
  }
  return { start: right, end: rightRun.end };
}

/** Parks the shorter half in the buffer, and merges towards the other one. */
function mergeHalves<Element>(sequence: Sequence<Element>, middle: number): void {
  const { length } = sequence;
  const buffer = length;
  sequence.focus?.(0, length);
  if (middle <= length - middle) {
    moveRun(sequence, buffer, { start: 0, end: middle });
    mergeForward(sequence, { start: buffer, end: buffer + middle }, { start: middle, end: length }, 0);
    return;
  }
  moveRun(sequence, buffer, { start: middle, end: length });
  let left = middle - 1;
  let right = buffer + length - middle - 1;
  for (let filled = length - 1; right >= buffer; filled--) {
    const takesLeft = left >= 0 && sequence.less(sequence.at(right), sequence.at(left), LEFT_LAST);
    sequence.move(filled, takesLeft ? left-- : right--);
  }
}

function moveRun<Element>(sequence: Sequence<Element>, target: number, { start, end }: Run): void {
  for (let index = start; index < end; index++) sequence.move(target + index - start, index);
}
