/** `move_iterator` and the iterators that read a stream. The value of each is a `Cursor`. */
import { BOOL, elementType, libraryType, LONG, plain, pointerTo, referenceTo, withConst } from '../../../semantics';
import type { LibraryType, Type } from '../../../semantics';
import { Cursor, pointerToValue, scalarLifecycle, undefinedBehaviour } from '../../binding';
import type { Binder, Binders, Integer, Kit, MethodSite, Pointer, TypeBinding, Value } from '../../binding';
import { END_OF_FILE } from '../streams/buffers';
import { isInputStream, ISTREAM, type Stream } from '../streams/stream';
import { signedChar } from '../strings/string-object';
import { exactly, firstOf, given, LONG_VALUE, memberOperators, method, retyped, typeArgument } from '../support';

function stepping(step: (cursor: Cursor) => Cursor, isPostfix: boolean): Binder<MethodSite> {
  return ({ kit, self, type }) =>
    kit.native(isPostfix ? plain(type) : referenceTo(type), [kit.address(self)], (place: Pointer) => {
      const old = place.get() as Cursor;
      place.set(step(old));
      return isPostfix ? old : place;
    });
}

function cursorOperators(
  name: string,
  reference: (type: LibraryType) => Type,
  extra: Binders<MethodSite> = {},
): Binders {
  return memberOperators([name], {
    '*': given(({ type }) => method(reference(type), [], (cursor: Cursor) => cursor.place())),
    '->': given(({ type }) => method(pointerTo(plain(reference(type))), [], (cursor: Cursor) => cursor.place())),
    '++': stepping((cursor) => cursor.next(), false),
    'post++': stepping((cursor) => cursor.next(), true),
    '==': given(({ type }) => method(BOOL, [exactly(type)], (cursor: Cursor, other: Cursor) => cursor.equals(other))),
    ...extra,
  });
}

function movedElement(type: LibraryType): Type {
  const base = typeArgument(type);
  return referenceTo(
    withConst(elementType(base), elementType(base).isConst || (base.kind === 'iterator' && base.isReadOnly)),
    true,
  );
}

const MOVE_ITERATOR: TypeBinding = {
  names: ['move_iterator'],
  lifecycle: () => scalarLifecycle(() => null),
  construct({ kit, type, args: [base] }) {
    const { kind } = typeArgument(type);
    return base && (kind === 'pointer' || kind === 'iterator') ? retyped(kit.owned(base), plain(type)) : undefined;
  },
  methods: { base: ({ kit, self, type }) => retyped(kit.owned(self), typeArgument(type)) },
  operators: cursorOperators('move_iterator', movedElement, {
    '--': stepping((cursor) => cursor.previous(), false),
    'post--': stepping((cursor) => cursor.previous(), true),
    '+': given(({ type }) => method(plain(type), [LONG_VALUE], (cursor: Cursor, count: Integer) => cursor.plus(count))),
    '-': given(({ type }) =>
      firstOf(
        method(LONG, [exactly(type)], (cursor: Cursor, origin: Cursor) => cursor.minus(origin)),
        method(plain(type), [LONG_VALUE], (cursor: Cursor, count: Integer) => cursor.plus(-count)),
      ),
    ),
  }),
};

/** Gives the next item, or `undefined` at the end. */
type Source = () => Value | undefined;

class StreamCursor extends Cursor {
  constructor(
    private readonly item?: Value,
    private readonly source?: Source,
  ) {
    super();
  }

  place(): Pointer {
    if (this.item === undefined) throw undefinedBehaviour('out-of-range', 'An end-of-stream iterator is dereferenced.');
    return pointerToValue(this.item);
  }

  next(): Cursor {
    return new StreamCursor(this.source?.(), this.source);
  }

  previous(): Cursor {
    throw undefinedBehaviour('precondition', 'A stream iterator cannot go back.');
  }

  equals(other: Cursor): boolean {
    return other instanceof StreamCursor && (this.item === undefined) === (other.item === undefined);
  }
}

function streamIterator(name: string, sourceFor: (kit: Kit, type: Type) => (stream: Stream) => Source): TypeBinding {
  return {
    names: [name],
    lifecycle: () => scalarLifecycle(() => new StreamCursor()),
    construct({ kit, type, args: [stream] }) {
      if (!stream || !isInputStream(stream.type)) return undefined;
      const open = sourceFor(kit, typeArgument(type));
      return kit.native(plain(type), [kit.borrowed(stream)], (input: Stream) =>
        new StreamCursor(undefined, open(input)).next(),
      );
    },
    operators: cursorOperators(name, (type) => referenceTo(withConst(typeArgument(type)))),
  };
}

const ISTREAM_ITERATOR = streamIterator('istream_iterator', (kit, type) => {
  const lifecycle = kit.lifecycle(type);
  const read = kit.routine([ISTREAM, referenceTo(type)], (stream, target) =>
    kit.condition(kit.binary('>>', stream, target)),
  );
  return (stream) => () => {
    const target = pointerToValue(lifecycle.create());
    return read.run(stream, target) ? target.get() : undefined;
  };
});

/** It only looks at its byte, and takes it when it moves on. */
const ISTREAMBUF_ITERATOR = streamIterator('istreambuf_iterator', () => ({ buffer }) => {
  let hasStarted = false;
  return () => {
    if (hasStarted) buffer.take();
    hasStarted = true;
    return buffer.peek() === END_OF_FILE ? undefined : signedChar(buffer.peek());
  };
});

export const INPUT_ITERATORS = [MOVE_ITERATOR, ISTREAM_ITERATOR, ISTREAMBUF_ITERATOR];

export const makeMoveIterator: Binder = ({ kit, args: [base] }) =>
  base && kit.construct(libraryType('move_iterator', [kit.owned(base).type]), [base]);
