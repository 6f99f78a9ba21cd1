import { isatty } from 'node:tty';
import type { OutputStream } from '../../runtime';
import { readChunk, STDERR, STDOUT, write } from '../output';

/** What a run has read and written. Text is in the runtime's form, with one byte in each character. */
export interface StreamHistory {
  readonly input: readonly string[];
  readonly written: number;
}

const BUFFERED_BYTES = 32 * 1024;

/**
 * Connects a simulated program to this process's streams. Given the history of an earlier attempt at the same run, it
 * gives the same input again and drops the output that has been written already.
 */
export class ProgramStreams {
  private readonly input: string[];
  private readonly isInteractive = isatty(STDOUT);
  private chunksRead = 0;
  private written = 0;
  private buffer = '';

  constructor(private readonly earlier: StreamHistory = { input: [], written: 0 }) {
    this.input = [...earlier.input];
  }

  get history(): StreamHistory {
    return { input: this.input, written: this.written };
  }

  read(): string | undefined {
    if (this.chunksRead === this.input.length) {
      // A prompt must show before the program waits for its answer.
      this.flush();
      const chunk = readChunk();
      if (!chunk) return undefined;
      this.input.push(chunk.toString('latin1'));
    }
    return this.input[this.chunksRead++];
  }

  write(bytes: string, stream: OutputStream): void {
    const fresh = bytes.slice(Math.max(0, this.earlier.written - this.written));
    this.written += bytes.length;
    if (stream === 'stderr') {
      this.flush();
      return write(STDERR, Buffer.from(fresh, 'latin1'));
    }
    this.buffer += fresh;
    if (this.buffer.length >= BUFFERED_BYTES || (this.isInteractive && fresh.includes('\n'))) this.flush();
  }

  flush(): void {
    write(STDOUT, Buffer.from(this.buffer, 'latin1'));
    this.buffer = '';
  }
}
