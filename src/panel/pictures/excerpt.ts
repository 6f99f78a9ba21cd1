/** Chooses which positions of a long sequence to draw. */

/** A position to draw, or a run of `skipped` positions that starts at `index`. */
export interface Entry {
  readonly index: number;
  readonly skipped?: number;
}

/** How many more positions opening a fold shows. */
const OPENED_LENGTH = 16;

/**
 * At most `capacity` entries, apart from those in opened folds: the `wanted` positions, both ends, and as many of their
 * neighbours as fit.
 */
export function excerpt(
  length: number,
  capacity: number,
  wanted: readonly number[],
  opened: Iterable<number> = [],
): Entry[] {
  if (length <= capacity) return Array.from({ length }, (_, index) => ({ index }));
  const shown = new Set(wanted.filter((index) => index < length).slice(0, capacity));
  const centres = shown.size > 0 ? [...shown] : [0];
  const add = (index: number): void => {
    if (index < 0 || index >= length || shown.has(index)) return;
    shown.add(index);
    if (entryCount(shown, length) > capacity) shown.delete(index);
  };
  add(0);
  add(length - 1);
  for (let distance = 1; distance < capacity; distance++) {
    for (const centre of centres) {
      add(centre + distance);
      add(centre - distance);
    }
  }
  for (const start of opened) {
    for (let index = start; index < Math.min(start + OPENED_LENGTH, length); index++) shown.add(index);
  }
  return entriesOf(shown, length);
}

function entryCount(shown: ReadonlySet<number>, length: number): number {
  let gaps = shown.has(0) ? 0 : 1;
  for (const index of shown) if (index + 1 < length && !shown.has(index + 1)) gaps++;
  return shown.size + gaps;
}

function entriesOf(shown: ReadonlySet<number>, length: number): Entry[] {
  const entries: Entry[] = [];
  let next = 0;
  for (const index of [...shown, length].sort((a, b) => a - b)) {
    // A fold of one would take the room of the element that it hides.
    if (index === next + 1) entries.push({ index: next });
    else if (index > next) entries.push({ index: next, skipped: index - next });
    if (index < length) entries.push({ index });
    next = index + 1;
  }
  return entries;
}
