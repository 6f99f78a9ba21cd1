import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ArraySequence, flavour, LeftRangeError, type Search } from '../../src/stl';
import { describeWithGpp } from '../support/gpp';
import { expectSameAsGpp, ORDERS, type Experiment } from './driver';

interface Element {
  readonly key: number;
  readonly tag: number;
}

/** Logs constructions, assignments, destructions and swaps as the driver's elements do. */
class LoggingSequence extends ArraySequence<Element> {
  log: (event: string) => void = () => undefined;

  override take(index: number): Element {
    return this.pass(super.take(index));
  }

  override pass(temporary: Element): Element {
    this.log('c ');
    return temporary;
  }

  override put(index: number, temporary: Element): void {
    this.log('a ');
    super.put(index, temporary);
  }

  override discard(): void {
    this.log('d ');
  }

  override move(to: number, from: number): void {
    this.put(to, this.at(from));
  }

  override swap(first: number, second: number): void {
    this.log('s ');
    [this.elements[first], this.elements[second]] = [this.at(second), this.at(first)];
  }

  override withBuffer(size: number, work: () => void): void {
    this.log(`${'c '.repeat(size)}a `);
    super.withBuffer(size, work);
    this.log('d '.repeat(size));
  }
}

interface Setting {
  readonly sequence: LoggingSequence;
  readonly search: Search;
  readonly middle: number;
  readonly value: number;
  readonly less: (left: Element, right: Element) => boolean;
  readonly threeWay: (left: number, right: number) => number;
}

const REARRANGERS: Record<string, (setting: Setting) => void> = {
  sort: ({ sequence }) => flavour.sort(sequence),
  stable_sort: ({ sequence }) => flavour.stableSort(sequence),
  partial_sort: ({ sequence, middle }) => flavour.partialSort(sequence, middle),
  nth_element: ({ sequence, middle }) => flavour.nthElement(sequence, middle),
  inplace_merge: ({ sequence, middle }) => flavour.inplaceMerge(sequence, middle),
  make_heap: ({ sequence }) => flavour.makeHeap(sequence),
  push_heap: ({ sequence }) => flavour.pushHeap(sequence),
  pop_heap: ({ sequence }) => flavour.popHeap(sequence),
  sort_heap: ({ sequence }) => flavour.sortHeap(sequence),
  qsort: ({ sequence, threeWay }) =>
    flavour.qsort(new ArraySequence(sequence.elements, (a, b) => threeWay(a.key, b.key) > 0)),
  list_sort: ({ sequence: { elements }, less }) =>
    void elements.splice(0, elements.length, ...flavour.listSort(elements, less)),
};

const SEARCHES: Record<string, (setting: Setting) => number | string> = {
  is_heap_until: ({ sequence }) => flavour.heapLength(sequence),
  lower_bound: ({ search }) => flavour.lowerBound(search),
  upper_bound: ({ search }) => flavour.upperBound(search),
  equal_range: ({ search }) => flavour.equalRange(search).join(),
  binary_search: ({ search }) => Number(flavour.binarySearch(search) !== undefined),
  bsearch: ({ sequence, value, threeWay }) =>
    flavour.bsearch(sequence, (index) => threeWay(value, sequence.at(index).key)) ?? -1,
};

function experiment(name: string, order: number, value: number, keys: number[]): Experiment {
  let line = '';
  const ordered = ORDERS[order]?.less ?? Object.is;
  const lessKey = (a: number, b: number): boolean => {
    line += `${a}<${b} `;
    return ordered(a, b);
  };
  const less = (a: Element, b: Element): boolean => lessKey(a.key, b.key);
  const sequence = new LoggingSequence(
    keys.map((key, tag) => ({ key, tag })),
    less,
  );
  sequence.log = (event) => (line += event);
  const setting: Setting = {
    sequence,
    value,
    less,
    middle: value % (keys.length + 1),
    threeWay: (a, b) => (lessKey(a, b) ? -1 : Number(ordered(b, a))),
    search: {
      length: keys.length,
      elementBeforeValue: (index) => lessKey(sequence.at(index).key, value),
      valueBeforeElement: (index) => lessKey(value, sequence.at(index).key),
    },
  };
  try {
    REARRANGERS[name]?.(setting);
    const result = SEARCHES[name]?.(setting);
    if (result !== undefined) line += `=${result} `;
    line += sequence.elements.map(({ tag }) => `${tag},`).join('');
  } catch (error) {
    if (!(error instanceof LeftRangeError)) throw error;
    line += 'left its range';
  }
  return { input: `algorithm ${order} ${name} ${value} ${keys.length} ${keys.join(' ')}`, lines: [line] };
}

describeWithGpp('the algorithms compare and move as the real ones do, under valid and broken orders', () => {
  it.each([...Object.keys(REARRANGERS), ...Object.keys(SEARCHES)])('%s', async (name) => {
    const key = fc.noBias(fc.nat(63));
    const inputs = fc.tuple(key, fc.array(key, { minLength: 1, maxLength: 120, size: 'max' }));
    const experiments = ORDERS.flatMap((_, order) =>
      fc.sample(inputs, { seed: order, numRuns: 20 }).map(([value, keys]) => experiment(name, order, value, keys)),
    );
    await expectSameAsGpp(experiments);
  });

  it('falls back to a heap when partitions stay lopsided', async () => {
    const organPipe = Array.from({ length: 600 }, (_, index) => Math.min(index, 600 - index));
    await expectSameAsGpp(['sort', 'nth_element'].map((name) => experiment(name, 0, 590, organPipe)));
  });
});

it('says where a sort under <= leaves its range', () => {
  const ties = new ArraySequence(new Array<number>(17).fill(1), (a, b) => a <= b);
  expect(() => flavour.sort(ties)).toThrow('reads past the end of its 17 elements');
});
