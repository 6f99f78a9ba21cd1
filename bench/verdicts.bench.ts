import { readFileSync, readdirSync } from 'node:fs';
import path from 'node:path';
import { PROJECT_ROOT } from '../scripts/support/folders';
import { loadGrammarFromDisk } from '../src/host/node';
import { decideOrdering, type Verdict } from '../src/laws';
import { buildProgram, orderingsOf } from '../src/semantics';
import { CppParser } from '../src/syntax/parser';
import type { Benchmark } from './support/benchmark';
import { percentile } from './support/measure';

const CASES = path.join(PROJECT_ROOT, 'test', 'corpus', 'cases', 'strict-weak-order');

export const benchmark: Benchmark = {
  description: 'Decides each ordering of the strict-weak-order cases once, in one process. Parsing is not counted.',
  async run() {
    const parser = await CppParser.create(await loadGrammarFromDisk(path.join(PROJECT_ROOT, 'dist')));
    const times = new Map<Verdict['kind'], number[]>();
    for (const name of readdirSync(CASES)) {
      const unit = parser.parse(name, readFileSync(path.join(CASES, name), 'utf8'));
      const program = buildProgram({ units: [unit], unreadIncludes: [] });
      for (const ordering of orderingsOf(program)) {
        const start = performance.now();
        const { kind } = decideOrdering(ordering, program);
        times.set(kind, [...(times.get(kind) ?? []), performance.now() - start]);
      }
    }
    return [...times].map(([kind, samples]) => ({
      figure: `${samples.length} ${kind}: median, 90th percentile`,
      value: [0.5, 0.9].map((share) => `${percentile(samples, share).toFixed(1)} ms`).join(', '),
    }));
  },
};
