import { readFileSync } from 'node:fs';
import { expect } from 'vitest';
import { compileAndRun } from '../support/gpp';

/** Commands for driver.cpp, and the lines that our implementation gives for them. */
export interface Experiment {
  readonly input: string;
  readonly lines: readonly string[];
}

/** Numbered as in driver.cpp. */
export const ORDERS: readonly { name: string; less: (a: number, b: number) => boolean }[] = [
  { name: 'ascending', less: (a, b) => a < b },
  { name: 'descending with ties', less: (a, b) => a >> 2 > b >> 2 },
  { name: 'true on ties', less: (a, b) => a <= b },
  { name: 'fields joined by ||', less: (a, b) => a >> 3 < b >> 3 || a % 8 < b % 8 },
  { name: 'fields joined by &&', less: (a, b) => a >> 3 < b >> 3 && a % 8 < b % 8 },
  { name: 'a tolerance', less: (a, b) => a + 3 < b },
  { name: 'inequality', less: (a, b) => a !== b },
  { name: 'arbitrary', less: (a, b) => (a * 31 + b * 17) % 5 < 2 },
];

export async function expectSameAsGpp(experiments: readonly Experiment[]): Promise<void> {
  const source = readFileSync(new URL('driver.cpp', import.meta.url), 'utf8');
  const { stdout } = await compileAndRun(source, { input: experiments.map(({ input }) => input).join('\n') });
  const real = stdout.split('\n');
  let offset = 0;
  for (const { input, lines } of experiments) {
    expect(lines, input).toEqual(real.slice(offset, offset + lines.length));
    offset += lines.length;
  }
  expect(offset).toBeGreaterThan(0);
  expect(real).toHaveLength(offset + 1);
}
