export interface Figure {
  readonly figure: string;
  /** With its unit. */
  readonly value: string;
  /** What it is compared with, measured in the same run. */
  readonly baseline?: string;
  readonly target?: string;
  readonly isMet?: boolean;
}

/** Each `bench/NAME.bench.ts` exports one of these as `benchmark`. */
export interface Benchmark {
  /** What is measured, and how. */
  readonly description: string;
  /** It takes minutes, so it runs only when it is named. */
  readonly isSlow?: boolean;
  run(): Promise<Figure[]>;
}
