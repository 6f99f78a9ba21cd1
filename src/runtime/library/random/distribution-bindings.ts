/** The distribution classes of `<random>`. */
import { BOOL, DOUBLE, FLOAT, plain, sameType, type LibraryType, type Type } from '../../../semantics';
import { fromBigInt, integerRange, undefinedBehaviour } from '../../binding';
import type { Binder, Integer, Lifecycle, MethodSite, TypeBinding } from '../../binding';
import { given, memberOperators, method, signature, takes, typeArgument } from '../support';
import {
  canonical,
  DOUBLE_PRECISION,
  FLOAT_PRECISION,
  normalPair,
  uniformInteger,
  type Precision,
} from './distributions';
import { bitSource } from './engine-bindings';
import type { BitSource } from './engines';

interface Distribution {
  first: Integer;
  second: Integer;
  /** The other half of a pair of normal numbers. */
  spare?: number;
}

interface Family {
  readonly name: string;
  /** The members that return the first and the second parameter. */
  readonly getters: readonly [string, string][];
  defaults(type: Type): readonly [Integer, Integer];
  draw(distribution: Distribution, source: BitSource, precision: Precision): Integer | boolean;
}

const FAMILIES: readonly Family[] = [
  {
    name: 'uniform_int_distribution',
    getters: [
      ['a', 'b'],
      ['min', 'max'],
    ],
    defaults: (type) => [0, type.kind === 'integer' ? integerRange(type).max : 0],
    draw({ first, second }, source) {
      if (second < first)
        throw undefinedBehaviour('precondition', `The distribution's range, ${first} to ${second}, is empty.`);
      return fromBigInt(BigInt(first) + uniformInteger(source, BigInt(second) - BigInt(first)));
    },
  },
  {
    name: 'uniform_real_distribution',
    getters: [
      ['a', 'b'],
      ['min', 'max'],
    ],
    defaults: () => [0, 1],
    draw({ first, second }, source, precision) {
      const { round } = precision;
      return round(round(canonical(source, precision) * round(Number(second) - Number(first))) + Number(first));
    },
  },
  {
    name: 'normal_distribution',
    getters: [['mean', 'stddev']],
    defaults: () => [0, 1],
    draw(distribution, source, precision) {
      const [standard, spare] = distribution.spare === undefined ? normalPair(source, precision) : [distribution.spare];
      distribution.spare = spare;
      return precision.round(precision.round(standard * Number(distribution.second)) + Number(distribution.first));
    },
  },
  {
    name: 'bernoulli_distribution',
    getters: [],
    defaults: () => [0.5, 0],
    draw: ({ first }, source, precision) => canonical(source, precision) < first,
  },
];

function parameterType(type: LibraryType): Type {
  return type.args.length === 0 ? DOUBLE : typeArgument(type);
}

function bindingOf(family: Family): TypeBinding {
  const maker = (type: LibraryType): ((first?: Integer, second?: Integer) => Distribution) => {
    const defaults = family.defaults(parameterType(type));
    return (first = defaults[0], second = defaults[1]): Distribution => ({ first, second, spare: undefined });
  };
  const getter = (which: 'first' | 'second'): Binder<MethodSite> =>
    given(({ type }) => method(parameterType(type), [], (distribution: Distribution) => distribution[which]));
  return {
    names: [family.name],
    lifecycle(type): Lifecycle {
      const copy = (source: Distribution): Distribution => ({ ...source });
      const assign = (target: Distribution, source: Distribution): Distribution => Object.assign(target, source);
      return {
        create: () => maker(type)(),
        copy,
        move: copy,
        assign,
        moveAssign: assign,
        isScalar: false,
        isObservable: false,
      };
    },
    construct: given(({ type }) =>
      signature(plain(type), [takes(parameterType(type)), takes(parameterType(type))], maker(type), 1),
    ),
    methods: Object.fromEntries(
      family.getters.flatMap(([first, second]) => [
        [first, getter('first')],
        [second, getter('second')],
      ]),
    ),
    operators: memberOperators([family.name], {
      '()': given(({ type }) => {
        const precision = sameType(parameterType(type), FLOAT) ? FLOAT_PRECISION : DOUBLE_PRECISION;
        const draw = (distribution: Distribution, source: BitSource): Integer | boolean =>
          family.draw(distribution, source, precision);
        return method(type.args.length === 0 ? BOOL : parameterType(type), [bitSource], draw);
      }),
    }),
  };
}

export const DISTRIBUTION_TYPES = FAMILIES.map(bindingOf);
