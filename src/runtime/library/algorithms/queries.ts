/** Algorithms that look through one range. */
import { BOOL, LONG, VOID } from '../../../semantics';
import type { Cursor, Value } from '../../binding';
import { withRanges, type Algorithm, type Call, type Range } from './call';
import type { Args, Bound } from './operands';
import type { Relation } from './relation';
import type { Stretch } from './stretch';

export type Test = Bound<(cursor: Cursor) => boolean>;

/** Reads the arguments that say which elements are meant. */
export type Selector = (call: Call, range: Range, between?: () => void) => Test;

export const byValue: Selector = (call, range, between) => call.equalsValue(range, between);
export const byPredicate: Selector = (call, range, between) => call.predicate(range, between);

export function negated(selector: Selector): Selector {
  return (call, range, between) => {
    const test = selector(call, range, between);
    return (args) => {
      const passes = test(args);
      return (cursor) => !passes(cursor);
    };
  };
}

/** The first of two neighbours that are related, or the end. */
function findNeighbours(stretch: Stretch, areRelated: Relation): Cursor {
  if (stretch.isEmpty) return stretch.last;
  let earlier = stretch.first;
  const isFound = stretch.some((later) => {
    if (areRelated(earlier.get(), later.get())) return true;
    earlier = later;
    return false;
  }, earlier.next());
  return isFound ? earlier : stretch.last;
}

/** The start of `wanted` matches in a row, or `length`. Each window is checked from its end, so that a miss skips it. */
function findRun(length: number, wanted: number, matches: (index: number) => boolean): number {
  let checkedUpTo = 0;
  for (let start = 0; start + wanted <= length;) {
    let index = start + wanted - 1;
    while (index >= checkedUpTo && matches(index)) index--;
    if (index < checkedUpTo) return start;
    checkedUpTo = start + wanted;
    start = index + 1;
  }
  return length;
}

function find(selector: Selector): Algorithm {
  return (call) => {
    const range = call.range();
    const test = selector(call, range);
    return call.returns(range.iterator, (args) => range.of(args).find(test(args)));
  };
}

function exists(selector: Selector, answer: boolean): Algorithm {
  return (call) => {
    const range = call.range();
    const test = selector(call, range);
    return call.returns(BOOL, (args) => range.of(args).some(test(args)) === answer);
  };
}

function count(selector: Selector): Algorithm {
  return (call) => {
    const range = call.range();
    const test = selector(call, range);
    return call.returns(LONG, (args) => {
      const passes = test(args);
      let total = 0;
      range.of(args).forEach((cursor) => (total += Number(passes(cursor))));
      return total;
    });
  };
}

function sortedPrefix(call: Call): [Range, (stretch: Stretch, args: Args) => Cursor] {
  const range = call.range();
  const order = call.order(range);
  const endOfPrefix = (stretch: Stretch, args: Args): Cursor => {
    const less = order(args);
    const earlier = findNeighbours(stretch, (first, second) => less(second, first));
    return earlier.equals(stretch.last) ? earlier : earlier.next();
  };
  return [range, endOfPrefix];
}

export const QUERIES = withRanges({
  find: find(byValue),
  find_if: find(byPredicate),
  find_if_not: find(negated(byPredicate)),
  any_of: exists(byPredicate, true),
  none_of: exists(byPredicate, false),
  all_of: exists(negated(byPredicate), false),
  count: count(byValue),
  count_if: count(byPredicate),

  for_each(call) {
    const { kit } = call;
    const range = call.range();
    const callable = call.callable();
    call.projections(range);
    const visit = call.expression([range.reference], (element) =>
      kit.cast(call.invoke(callable, call.project(range, element)), VOID),
    );
    const { kind } = callable.element;
    const isObject = kind === 'class' || kind === 'closure' || kind === 'library';
    const handBack = (value: Value): Value => (isObject ? kit.lifecycle(callable.element).move(value) : value);
    return call.returnsLast('in_fun_result', [range.iterator, callable.element], (args) => {
      const stretch = range.of(args);
      const run = visit(args);
      stretch.forEach((cursor) => run(cursor.place()));
      return [stretch.last, handBack(callable.read(args))];
    });
  },

  for_each_n(call) {
    const start = call.position();
    const length = call.count();
    const callable = call.callable();
    call.projections(start);
    const visit = call.expression([start.reference], (element) =>
      call.kit.cast(call.invoke(callable, call.project(start, element)), VOID),
    );
    return call.returns(call.isRanges ? VOID : start.iterator, (args) => {
      const run = visit(args);
      let cursor = start.of(args);
      for (let left = length(args); left > 0; left--, cursor = cursor.next()) run(cursor.place());
      return cursor;
    });
  },

  adjacent_find(call) {
    const range = call.range();
    const predicate = call.optionalCallable();
    call.projections(range);
    const relation = call.relation(predicate, '==', range);
    return call.returns(range.iterator, (args) => findNeighbours(range.of(args), relation(args)));
  },

  is_sorted_until(call) {
    const [range, endOfPrefix] = sortedPrefix(call);
    return call.returns(range.iterator, (args) => endOfPrefix(range.of(args), args));
  },

  is_sorted(call) {
    const [range, endOfPrefix] = sortedPrefix(call);
    return call.returns(BOOL, (args) => {
      const stretch = range.of(args);
      return endOfPrefix(stretch, args).equals(stretch.last);
    });
  },

  is_partitioned(call) {
    const range = call.range();
    const test = call.predicate(range);
    return call.returns(BOOL, (args) => {
      const stretch = range.of(args);
      const passes = test(args);
      const boundary = stretch.find((cursor) => !passes(cursor));
      return boundary.equals(stretch.last) || !stretch.some(passes, boundary.next());
    });
  },

  search_n(call) {
    const range = call.range();
    const length = call.count();
    const value = call.value(range.valueType);
    const predicate = call.optionalCallable();
    call.projections(range);
    const relation = call.relation(predicate, '==', range, value);
    return call.returnsSubrange(range, (args) => {
      const slots = range.of(args).slots();
      const equal = relation(args);
      const wanted = Math.max(length(args), 0);
      const start = findRun(slots.length, wanted, (index) => equal(slots.read(index), value.read(args)));
      return [slots.cursor(start), slots.cursor(Math.min(start + wanted, slots.length))];
    });
  },
});
