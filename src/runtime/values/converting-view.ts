import { Storage } from './storage';
import type { Cell, Integer } from './value';

type Convert = (value: Integer) => Integer;

/** Integer cells seen as another integer type: a bit-field, or `char`s through an `unsigned char*`. */
export class ConvertingView extends Storage {
  constructor(
    private readonly base: Storage,
    private readonly onRead: Convert,
    private readonly onWrite: Convert,
  ) {
    super();
  }

  get length(): number {
    return this.base.length;
  }

  override offsetOf(other: Storage): number | undefined {
    return this.base.offsetOf(other instanceof ConvertingView ? other.base : other);
  }

  read(index: number): Cell {
    const cell = this.base.read(index);
    return cell === undefined ? cell : this.onRead(cell as Integer);
  }

  write(index: number, value: Cell): void {
    this.base.write(index, value === undefined ? value : this.onWrite(value as Integer));
  }
}
