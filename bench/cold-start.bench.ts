import path from 'node:path';
import { CLI, PROJECT_ROOT } from '../scripts/support/folders';
import type { Benchmark, Figure } from './support/benchmark';
import { duration, inTemporaryFolder, medians, requireProgram, succeed } from './support/measure';

const ROUNDS = 7;
const CHECKED = path.join(PROJECT_ROOT, 'examples', '01-lost-points.cpp');
const RUN = path.join(PROJECT_ROOT, 'examples', '06-dijkstra.cpp');

function comparison(figure: string, [ours = NaN, theirs = NaN]: number[], rival: string, factor: number): Figure {
  return {
    figure,
    value: `${duration(ours)}, ${(theirs / ours).toFixed(1)} times as fast`,
    baseline: `${rival}: ${duration(theirs)}`,
    target: `${factor} times as fast`,
    isMet: theirs / ours >= factor,
  };
}

export const benchmark: Benchmark = {
  description: `A new process for one small file from examples/. Median wall time of ${ROUNDS} runs.`,
  run: () =>
    inTemporaryFolder(async (folder) => {
      const [clangTidy, compiler] = [requireProgram('clang-tidy'), requireProgram('g++')];
      const program = path.join(folder, 'program');
      const checks = await medians(
        ROUNDS,
        () => succeed(process.execPath, [CLI, 'check', CHECKED], {}, [1]),
        () => succeed(clangTidy, ['--checks=-*,bugprone-*,performance-*', CHECKED, '--', '-std=c++17']),
      );
      const runs = await medians(
        ROUNDS,
        () => succeed(process.execPath, [CLI, 'run', RUN]),
        () => succeed(compiler, ['-std=c++17', RUN, '-o', program]).then(() => succeed(program, [])),
      );
      const [bareNode = NaN] = await medians(ROUNDS, () => succeed(process.execPath, ['-e', '']));
      return [
        comparison(`\`check ${path.basename(CHECKED)}\``, checks, 'clang-tidy, bugprone and performance', 2),
        comparison(`\`run ${path.basename(RUN)}\``, runs, 'g++ without optimisation, then the program', 3),
        { figure: 'of which starting Node', value: duration(bareNode) },
      ];
    }),
};
