/** The bindings of `vector` and `deque`. */
import { BOOL, pointerTo, referenceTo, sameType, SIZE_T, VOID, type Type } from '../../../semantics';
import { Pointer } from '../../binding';
import type { Binder, Code, Integer, MethodSite, TypeBinding } from '../../binding';
import { amount, evaluator, given, INDEX, matchArguments, memberOperators, method } from '../support';
import { Deque } from './deque';
import type { Sequence } from './sequence';
import {
  assignList,
  FRONT_METHODS,
  rangeCheck,
  SEQUENCE_ACCESS,
  SEQUENCE_COMPARISONS,
  SEQUENCE_METHODS,
  sequenceType,
} from './sequence-members';
import { Vector } from './vector';

const at: Binder<MethodSite> = given(({ type }) =>
  method(referenceTo(SEQUENCE_ACCESS.element(type)), [INDEX], (sequence: Sequence, index: Integer) => {
    if (index >= 0 && index < sequence.size) return sequence.begin().plus(index).place();
    throw rangeCheck(`${type.name}::_M_range_check`, index, `this->size() (which is ${sequence.size})`);
  }),
);

/** The hottest path of most programs, so a read allocates nothing. */
function vectorCell(type: Type, self: Code, index: Code): Code {
  const vector = evaluator<Vector>(self);
  const position = evaluator<Integer>(index);
  return {
    type,
    isLvalue: true,
    isProxy: sameType(type, BOOL) && !type.isConst,
    value(frame) {
      const owner = vector(frame);
      const offset = Number(position(frame));
      const cell = owner.block.cells[offset];
      return cell === undefined ? new Pointer(owner.block, offset).get() : cell;
    },
    place(frame) {
      const owner = vector(frame);
      const offset = Number(position(frame));
      return new Pointer(owner.block, offset);
    },
  };
}

export const VECTOR: TypeBinding = {
  ...sequenceType('vector', Vector),
  methods: {
    ...SEQUENCE_METHODS,
    at,
    data: given(({ type }) => method(pointerTo(SEQUENCE_ACCESS.element(type)), [], (vector: Vector) => vector.begin())),
    capacity: method(SIZE_T, [], (vector: Vector) => vector.capacity),
    reserve: method(VOID, [amount('vector::reserve')], (vector: Vector, capacity: number) => vector.reserve(capacity)),
    shrink_to_fit: method(VOID, [], (vector: Vector) => vector.shrinkToFit()),
    flip: method(VOID, [], ({ block }: Vector) => {
      block.cells = block.cells.map((bit) => (bit ? 0 : 1));
    }),
  },
  operators: {
    ...SEQUENCE_COMPARISONS,
    ...memberOperators(['vector'], {
      '=': assignList,
      '[]'(site) {
        const [index] = matchArguments(site, [INDEX]) ?? [];
        return index && vectorCell(SEQUENCE_ACCESS.element(site.type), site.self, index);
      },
    }),
  },
};

export const DEQUE: TypeBinding = {
  ...sequenceType('deque', Deque),
  methods: { ...SEQUENCE_METHODS, ...FRONT_METHODS, at, shrink_to_fit: method(VOID, [], () => undefined) },
  operators: {
    ...SEQUENCE_COMPARISONS,
    ...memberOperators(['deque'], {
      '=': assignList,
      '[]': given(({ type }) =>
        method(referenceTo(SEQUENCE_ACCESS.element(type)), [INDEX], (deque: Deque, index: Integer) =>
          deque.at(Number(index)),
        ),
      ),
    }),
  },
};
