/** `std::vector`, with libstdc++'s growth and its order of copies, moves and destructions. */
import { Block, dangling, Pointer, type Cursor, type Value } from '../../binding';
import { bulkSteps } from '../support';
import { checkOrder, makeAll, repeated, type Items } from './items';
import { foreignIterator, indexOutOfRange, outsideSequence, Sequence } from './sequence';

const REALLOCATED = 'the vector has since moved its elements to a new block of memory, as it does when it grows';

class VectorBlock extends Block {
  protected override missing(index: number): Error {
    return this.releasedBecause === undefined ? indexOutOfRange('vector', index, this.length) : super.missing(index);
  }
}

export class Vector extends Sequence {
  /** Iterators and references point into it, so releasing it invalidates them. */
  block: Block = new VectorBlock([]);
  capacity = 0;

  get size(): number {
    return this.block.cells.length;
  }

  begin(): Pointer {
    return new Pointer(this.block, 0);
  }

  end(): Pointer {
    return new Pointer(this.block, this.size);
  }

  first(): Pointer {
    return this.begin();
  }

  last(): Pointer {
    return new Pointer(this.block, this.size - 1);
  }

  values(): Value[] {
    return this.block.cells as Value[];
  }

  pushBack(item: Value): void {
    this.charge(1);
    if (this.size === this.capacity) this.reallocate(this.grownBy(1));
    this.block.cells.push(item);
  }

  popBack(): void {
    this.discardOne(this.values().pop() ?? null);
  }

  reserve(capacity: number): void {
    if (capacity > this.capacity) this.reallocate(capacity);
  }

  shrinkToFit(): void {
    if (this.size < this.capacity) this.reallocate(this.size, true);
  }

  adopt(position: Cursor, item: Value): Pointer {
    const index = this.indexOf(position);
    const element = this.kind.element();
    if (this.shiftsVisibly(index)) {
      this.insertMoved(position, item);
      element.destroy?.(item);
    } else {
      this.admit(1);
      if (this.size === this.capacity) this.reallocate(this.grownBy(1));
      this.kind.machine.spend(bulkSteps(this.size - index));
      this.values().splice(index, 0, item);
    }
    return new Pointer(this.block, index);
  }

  override insertMoved(position: Cursor, source: Value): Cursor {
    if (!this.shiftsVisibly(this.indexOf(position))) return super.insertMoved(position, source);
    const element = this.kind.element();
    return this.insert(position, {
      length: 1,
      make: () => element.move(source),
      assign: (target) => element.moveAssign(target, source),
    });
  }

  insert(position: Cursor, items: Items): Pointer {
    const index = this.indexOf(position);
    this.admit(items.length);
    if (items.length === 0) return new Pointer(this.block, index);
    const fits = this.size + items.length <= this.capacity;
    if (!this.kind.element().isObservable) {
      const made = makeAll(items);
      if (!fits) this.reallocate(this.grownBy(items.length));
      this.splice(index, made);
    } else if (fits && items.isRepetition) {
      this.insertCopiesInPlace(index, items);
    } else if (fits) {
      this.insertInPlace(index, items);
    } else {
      this.insertIntoNewBlock(index, items);
    }
    return new Pointer(this.block, index);
  }

  /** `resize(n)` makes the new elements before it moves the old ones. */
  extend(items: Items): void {
    this.admit(items.length);
    const made = makeAll(items);
    if (this.size + made.length > this.capacity) this.reallocate(this.grownBy(made.length));
    this.splice(this.size, made);
  }

  override assign(items: Items): void {
    const hasRoom = items.length <= this.capacity;
    if (hasRoom && !this.kind.element().isScalar) return super.assign(items);
    this.admit(items.length);
    const made = makeAll(items);
    this.discard(this.values());
    if (hasRoom) this.block.cells = made;
    else this.replaceBlock(made, made.length);
  }

  erase(first: Cursor, last: Cursor): Pointer {
    const start = this.indexOf(first);
    const count = checkOrder(this.indexOf(last) - start);
    const cells = this.values();
    const element = this.kind.element();
    this.kind.machine.spend(bulkSteps(cells.length - start));
    if (element.isObservable && count > 0) {
      for (let index = start + count; index < cells.length; index++) this.moveOver(index - count, index);
      this.discard(cells.splice(cells.length - count));
    } else {
      this.discard(cells.splice(start, count));
    }
    return new Pointer(this.block, start);
  }

  clear(): void {
    const cells = this.values();
    this.block.cells = [];
    this.discard(cells);
  }

  override dispose(): void {
    this.discard(this.values());
    this.block.release('its vector has been destroyed');
  }

  swap(other: Vector): void {
    [this.block, other.block] = [other.block, this.block];
    [this.capacity, other.capacity] = [other.capacity, this.capacity];
  }

  private indexOf(position: Cursor): number {
    if (!(position instanceof Pointer)) throw foreignIterator('vector');
    const { storage, index } = position;
    if (storage !== this.block) {
      const reason = storage instanceof Block ? storage.releasedBecause : undefined;
      throw reason === undefined ? foreignIterator('vector') : dangling(reason);
    }
    if (index < 0 || index > this.size) throw outsideSequence('vector');
    return index;
  }

  private shiftsVisibly(index: number): boolean {
    return index < this.size && this.size < this.capacity && this.kind.element().isObservable;
  }

  private grownBy(count: number): number {
    return this.size + Math.max(this.size, count);
  }

  private splice(index: number, made: Value[]): void {
    const cells = this.values();
    this.kind.machine.spend(bulkSteps(cells.length - index));
    if (cells.length === 0) {
      this.block.cells = made;
      return;
    }
    const tail = cells.splice(index);
    for (const item of made) cells.push(item);
    for (const item of tail) cells.push(item);
  }

  private moveOver(target: number, source: number): void {
    const cells = this.values();
    this.kind.machine.spend(1);
    cells[target] = this.kind.element().moveAssign(cells[target], cells[source] ?? null);
  }

  /** Cells past the old end are constructed, and the others are assigned. */
  private insertInPlace(index: number, items: Items): void {
    const cells = this.values();
    const element = this.kind.element();
    const oldSize = cells.length;
    const assigned = Math.min(items.length, oldSize - index);
    for (let item = assigned; item < items.length; item++) cells.push(items.make(item));
    for (let source = oldSize - assigned; source < oldSize; source++) cells.push(element.move(cells[source] ?? null));
    for (let source = oldSize - assigned - 1; source >= index; source--) this.moveOver(source + items.length, source);
    for (let item = 0; item < assigned; item++) cells[index + item] = items.assign(cells[index + item], item);
  }

  /** The value may be an element that is about to shift, so it is copied aside first. */
  private insertCopiesInPlace(index: number, items: Items): void {
    const element = this.kind.element();
    const aside = items.make(0);
    this.insertInPlace(index, repeated(aside, items.length, element));
    element.destroy?.(aside);
  }

  private insertIntoNewBlock(index: number, items: Items): void {
    const old = this.values();
    const capacity = this.grownBy(items.length);
    const early = items.isRepetition ? makeAll(items) : undefined;
    const before = this.transferred(old.slice(0, index));
    const made = early ?? makeAll(items);
    const after = this.transferred(old.slice(index));
    this.destroyAll(old);
    this.replaceBlock(before.concat(made, after), capacity);
  }

  /** Each old element is destroyed as soon as it has moved, or else all are at the end. */
  private reallocate(capacity: number, destroysAtEnd = this.kind.element().relocatesByCopy): void {
    const element = this.kind.element();
    let cells = this.values();
    if (element.isObservable && destroysAtEnd) {
      const old = cells;
      cells = this.transferred(old);
      this.destroyAll(old);
    } else if (element.isObservable) {
      cells = cells.map((old) => {
        const moved = element.move(old);
        element.destroy?.(old);
        return moved;
      });
    }
    this.replaceBlock(cells, capacity);
  }

  /** `move_if_noexcept` of each. */
  private transferred(old: readonly Value[]): Value[] {
    const element = this.kind.element();
    return old.map((item) => (element.relocatesByCopy ? element.copy(item) : element.move(item)));
  }

  private destroyAll(old: readonly Value[]): void {
    const { destroy } = this.kind.element();
    if (destroy) for (const item of old) destroy(item);
  }

  private replaceBlock(cells: Value[], capacity: number): void {
    const { granularity } = this.kind;
    this.block.release(REALLOCATED);
    this.block = new VectorBlock(cells);
    this.capacity = Math.ceil(capacity / granularity) * granularity;
  }
}
