import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { PROJECT_ROOT } from '../../scripts/support/folders';
import { simulate } from '../support/simulate';

/** Set MUTANTS for a longer run. */
const MUTANTS = Number(process.env.MUTANTS ?? 120);
const BUDGETS = { steps: 20_000, depth: 200, cells: 100_000 };
const TOKEN = /\w+|[^\w\s]/g;

const sources = ['test/corpus/programs', 'test/programs'].flatMap((folder) => {
  const names = readdirSync(join(PROJECT_ROOT, folder)).filter((name) => /^(lang|basic)-.*\.cpp$/.test(name));
  return names.map((name) => readFileSync(join(PROJECT_ROOT, folder, name), 'utf8'));
});

/** Drops a token, or puts another word or symbol of the same file in its place. */
function mutate([source, place, other, isDropped]: [string, number, number, boolean]): string {
  const tokens = [...source.matchAll(TOKEN)];
  const { 0: text = '', index = 0 } = tokens[place % tokens.length] ?? {};
  const alike = tokens.filter(([token]) => /\w/.test(token) === /\w/.test(text));
  return (
    source.slice(0, index) + (isDropped ? '' : alike[other % alike.length]?.[0]) + source.slice(index + text.length)
  );
}

it('a program with a typo ends with a message about the program, never with a failure of the simulator', () => {
  const typo = fc.tuple(fc.constantFrom(...sources), fc.nat(), fc.nat(), fc.boolean());
  const failures = fc.sample(fc.noBias(typo), { seed: 8, numRuns: MUTANTS }).flatMap((sample) => {
    const source = mutate(sample);
    const { stop, line = 0 } = simulate(source, { budgets: BUDGETS });
    const changed = source.split('\n').find((text, index) => text !== sample[0].split('\n')[index]);
    return stop?.kind === 'internal'
      ? [`${stop.message}\n  at ${source.split('\n')[line - 1]}\n  after ${changed}`]
      : [];
  });
  expect(failures).toEqual([]);
}, 600_000);
