/** The results of `<=>`. A value is -1, 0 or 1, or NaN for `unordered`. */
import type { Type } from '../../semantics';
import { BOOL, isLibrary, plain } from '../../semantics';
import { type Binder, type LibraryModule, scalarLifecycle, type TypeSite } from '../binding/binding';

const NAMES = ['strong_ordering', 'weak_ordering', 'partial_ordering'];
const WORDS = new Map([
  [-1, 'less'],
  [0, 'equal'],
  [1, 'greater'],
]);

function isOrdering(type: Type): boolean {
  return isLibrary(type, ...NAMES);
}

/** An operand is an ordering or the literal 0, which has the value of `equal`. */
function comparing(test: (left: number, right: number) => boolean): Binder {
  return ({ kit, args }) =>
    args.every(({ type }) => isOrdering(type) || type.kind === 'integer') ? kit.native(BOOL, args, test) : undefined;
}

function named(value: number): Binder<TypeSite> {
  return ({ kit, type }) => kit.constant(plain(type), value);
}

export const ORDERINGS: LibraryModule = {
  types: [
    {
      names: NAMES,
      lifecycle: () => scalarLifecycle(() => 0),
      construct: ({ kit, type, args: [source] }) =>
        source && isOrdering(source.type) ? kit.native(type, [source], (order: number) => order) : undefined,
      statics: { less: named(-1), equal: named(0), equivalent: named(0), greater: named(1), unordered: named(NaN) },
      operators: {
        '==': comparing((left, right) => left === right || Object.is(left, right)),
        '<': comparing((left, right) => left < right),
        '<=': comparing((left, right) => left <= right),
        '>=': comparing((left, right) => left >= right),
        '<=>': ({ kit, args }) => {
          const type = args.find((arg) => isOrdering(arg.type))?.type;
          return type && kit.native(plain(type), args, (left: number, right: number) => left - right);
        },
      },
      contents: (order) => WORDS.get(order as number) ?? 'unordered',
    },
    {
      names: ['compare_three_way'],
      lifecycle: () => scalarLifecycle(() => null),
      operators: { '()': ({ kit, args: [, left, right] }) => left && right && kit.binary('<=>', left, right) },
    },
  ],
  functions: {
    is_eq: comparing((order) => order === 0),
    is_neq: comparing((order) => order !== 0),
    is_lt: comparing((order) => order < 0),
    is_lteq: comparing((order) => order <= 0),
    is_gt: comparing((order) => order > 0),
    is_gteq: comparing((order) => order >= 0),
  },
};
