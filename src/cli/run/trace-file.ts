import { closeSync, openSync, writeFileSync } from 'node:fs';
import { causeOf, Failure } from '../failure';

/** The whole text at once would take as much memory again as the trace. */
const ITEMS_PER_PIECE = 500;

export function writeTrace(file: string, trace: object): void {
  try {
    const descriptor = openSync(file, 'w');
    try {
      for (const piece of objectPieces(trace)) writeFileSync(descriptor, piece);
    } finally {
      closeSync(descriptor);
    }
  } catch (error) {
    throw new Failure(`cannot write ${file}: ${causeOf(error)}`);
  }
}

function* objectPieces(object: object): Generator<string> {
  const entries = Object.entries(object).filter(([, value]) => value !== undefined);
  yield '{';
  for (const [index, [key, value]] of entries.entries()) {
    yield `${index > 0 ? ',' : ''}${JSON.stringify(key)}:`;
    if (Array.isArray(value)) yield* listPieces(value);
    else yield JSON.stringify(value);
  }
  yield '}';
}

function* listPieces(items: readonly unknown[]): Generator<string> {
  yield '[';
  for (let start = 0; start < items.length; start += ITEMS_PER_PIECE) {
    yield (start > 0 ? ',' : '') + JSON.stringify(items.slice(start, start + ITEMS_PER_PIECE)).slice(1, -1);
  }
  yield ']';
}
