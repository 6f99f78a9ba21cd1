/** `std::deque`. References survive changes at the ends, but iterators do not survive an insertion. */
import { Cursor, dangling, Pointer, Storage, unsupported, type Cell, type Integer, type Value } from '../../binding';
import { bulkSteps } from '../support';
import { checkOrder, makeAll, type Items } from './items';
import { DoubleEnded, foreignIterator, indexOutOfRange, outsideSequence } from './sequence';

const INITIAL_SLOTS = 8;

/** A ring buffer in which an element keeps its index for life, so the first index may be negative. */
class Ring extends Storage {
  head = 0;
  tail = 0;
  /** Counts the changes that invalidate all iterators. */
  generation = 0;
  private slots = new Array<Cell>(INITIAL_SLOTS).fill(undefined);

  get length(): number {
    return this.tail - this.head;
  }

  read(index: number): Cell {
    if (index < this.head || index >= this.tail) throw this.missing(index);
    return this.slots[index & (this.slots.length - 1)];
  }

  write(index: number, value: Cell): void {
    if (index < this.head || index >= this.tail) throw this.missing(index);
    this.slots[index & (this.slots.length - 1)] = value;
  }

  /** Reads a cell and lets go of its value. */
  take(index: number): Value {
    const value = this.read(index) ?? null;
    this.write(index, undefined);
    return value;
  }

  makeRoom(): void {
    this.generation++;
    if (this.length < this.slots.length) return;
    const slots = new Array<Cell>(2 * this.slots.length).fill(undefined);
    for (let index = this.head; index < this.tail; index++) slots[index & (slots.length - 1)] = this.read(index);
    this.slots = slots;
  }

  protected override missing(_index: number): Error {
    return dangling('its element has been removed from the queue or deque');
  }
}

class DequeCursor extends Cursor {
  constructor(
    readonly ring: Ring,
    private readonly index: number,
    private readonly generation = ring.generation,
  ) {
    super();
  }

  /** The index in the ring, if the iterator is still valid. */
  get position(): number {
    if (this.generation !== this.ring.generation) throw dangling('the deque has been changed since');
    return this.index;
  }

  place(): Pointer {
    const { ring, position } = this;
    if (position < ring.head || position >= ring.tail) throw outsideSequence('deque');
    return new Pointer(ring, position);
  }

  next(): Cursor {
    return this.plus(1);
  }

  previous(): Cursor {
    return this.plus(-1);
  }

  override plus(count: Integer): Cursor {
    return new DequeCursor(this.ring, this.position + Number(count));
  }

  override minus(origin: Cursor): number {
    if (!(origin instanceof DequeCursor) || origin.ring !== this.ring) throw foreignIterator('deque');
    return this.position - origin.position;
  }

  equals(other: Cursor): boolean {
    return other instanceof DequeCursor && other.ring === this.ring && other.position === this.position;
  }
}

export class Deque extends DoubleEnded {
  private ring = new Ring();

  get size(): number {
    return this.ring.length;
  }

  begin(): Cursor {
    return new DequeCursor(this.ring, this.ring.head);
  }

  end(): Cursor {
    return new DequeCursor(this.ring, this.ring.tail);
  }

  first(): Pointer {
    return new Pointer(this.ring, this.ring.head);
  }

  last(): Pointer {
    return new Pointer(this.ring, this.ring.tail - 1);
  }

  at(index: number): Pointer {
    if (index < 0 || index >= this.size) throw indexOutOfRange('deque', index, this.size);
    return new Pointer(this.ring, this.ring.head + index);
  }

  values(): Value[] {
    return Array.from({ length: this.size }, (_, index) => this.at(index).get());
  }

  pushBack(item: Value): void {
    const { ring } = this;
    this.charge(1);
    ring.makeRoom();
    ring.write(ring.tail++, item);
  }

  pushFront(item: Value): void {
    const { ring } = this;
    this.charge(1);
    ring.makeRoom();
    ring.write(--ring.head, item);
  }

  popBack(): void {
    const item = this.ring.take(this.ring.tail - 1);
    this.ring.tail--;
    this.discardOne(item);
  }

  popFront(): void {
    const item = this.ring.take(this.ring.head);
    this.ring.head++;
    this.discardOne(item);
  }

  /** Shifts whichever side is shorter. */
  adopt(position: Cursor, item: Value): Cursor {
    const index = this.indexOf(position);
    const { size } = this;
    const element = this.kind.element();
    if (index === size) {
      this.pushBack(item);
    } else if (index === 0) {
      this.pushFront(item);
    } else {
      if (index < Math.floor(size / 2)) {
        this.pushFront(element.move(this.first().get()));
        for (let target = 1; target < index; target++) this.moveOver(target, this.at(target + 1).get());
      } else {
        this.pushBack(element.move(this.last().get()));
        for (let target = size - 1; target > index; target--) this.moveOver(target, this.at(target - 1).get());
      }
      this.moveOver(index, item);
      element.destroy?.(item);
    }
    return this.begin().plus(index);
  }

  insert(position: Cursor, items: Items): Cursor {
    const index = this.indexOf(position);
    if (index > 0 && index < this.size && this.kind.element().isObservable) {
      throw unsupported('inserting several objects with their own copy, move or destructor into the middle of a deque');
    }
    this.kind.machine.checkRoomFor(items.length);
    this.kind.machine.spend(items.length);
    const made = makeAll(items);
    if (index === 0) {
      for (const item of made.reverse()) this.pushFront(item);
    } else {
      for (const item of made.concat(this.detachFrom(index))) this.pushBack(item);
    }
    return this.begin().plus(index);
  }

  erase(first: Cursor, last: Cursor): Cursor {
    const start = this.indexOf(first);
    const count = checkOrder(this.indexOf(last) - start);
    return count === 0 ? first : this.close(start, count, start <= Math.floor((this.size - count) / 2));
  }

  override eraseOne(position: Cursor): Cursor {
    const index = this.indexOf(position);
    return this.close(index, 1, index < Math.floor(this.size / 2));
  }

  /** Closes a gap by shifting the elements on one side of it. */
  private close(start: number, count: number, shiftsFront: boolean): Cursor {
    const { size } = this;
    if (start > 0 && start + count < size) this.ring.generation++;
    if (shiftsFront) {
      for (let source = start - 1; source >= 0; source--) this.moveOver(source + count, this.at(source).get());
      for (let left = count; left > 0; left--) this.popFront();
    } else {
      for (let source = start + count; source < size; source++) this.moveOver(source - count, this.at(source).get());
      for (const item of this.detachFrom(size - count)) this.kind.element().destroy?.(item);
    }
    return this.begin().plus(start);
  }

  /** Unlike the other sequences, it drops the surplus before it assigns copies of one value. */
  override assign(items: Items): void {
    if (items.isRepetition && items.length < this.size) this.truncate(items.length);
    super.assign(items);
  }

  clear(): void {
    this.erase(this.begin(), this.end());
  }

  swap(other: Deque): void {
    [this.ring, other.ring] = [other.ring, this.ring];
  }

  private detachFrom(index: number): Value[] {
    const { ring } = this;
    const detached = Array.from({ length: this.size - index }, (_, offset) => ring.take(ring.head + index + offset));
    ring.tail -= detached.length;
    this.charge(-detached.length);
    this.kind.machine.spend(bulkSteps(detached.length));
    return detached;
  }

  private moveOver(index: number, source: Value): void {
    const place = this.at(index);
    this.kind.machine.spend(1);
    place.set(this.kind.element().moveAssign(place.peek(), source));
  }

  private indexOf(position: Cursor): number {
    const index = position.minus(this.begin());
    if (index < 0 || index > this.size) throw outsideSequence('deque');
    return index;
  }
}
