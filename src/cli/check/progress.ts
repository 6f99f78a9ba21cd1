/** A run that ends sooner than this shows no progress at all. */
const QUIET_START_MS = 700;
const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** One line on standard error that counts the files, on a terminal only. */
export class Progress {
  private done = 0;
  private nextDraw = performance.now() + QUIET_START_MS;
  private isDrawn = false;

  constructor(private readonly total: number) {}

  advance(files: number): void {
    this.done += files;
    if (performance.now() < this.nextDraw || !process.stderr.isTTY || process.env.TERM === 'dumb') return;
    this.nextDraw = performance.now() + REDRAW_MS;
    this.isDrawn = true;
    process.stderr.write(`${CLEAR_LINE}Checking ${this.done} of ${this.total} files`);
  }

  finish(): void {
    if (this.isDrawn) process.stderr.write(CLEAR_LINE);
  }
}
