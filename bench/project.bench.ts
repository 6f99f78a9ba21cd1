import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { PROJECT_ROOT } from '../scripts/support/folders';
import { execute } from '../scripts/support/processes';
import { findCppFiles, loadGrammarFromDisk } from '../src/host/node';
import type { Benchmark, Figure } from './support/benchmark';
import { duration, inTemporaryFolder, measureCheck, megabytes, requireProgram, timeOf } from './support/measure';

/** From the Debian package llvm-14-dev. */
const PROJECT = process.env.STL_LENS_BENCH_PROJECT ?? '/usr/include/llvm-14';
const COPIES = 10;
const CPPCHECK_FACTOR = 10;
const GIGABYTE = 2 ** 30;

async function bareParseTime(texts: readonly string[]): Promise<number> {
  const { runtime, grammar } = await loadGrammarFromDisk(path.join(PROJECT_ROOT, 'dist'));
  await Parser.init({ wasmBinary: runtime, locateFile: (name: string) => name });
  const parser = new Parser().setLanguage(await Language.load(grammar));
  return timeOf(() => texts.forEach((text) => parser.parse(text)?.delete()));
}

/** cppcheck can take very long, so it is stopped as soon as the target is met. */
async function againstCppcheck(files: readonly string[], folder: string, ours: number): Promise<Figure> {
  const list = path.join(folder, 'files.txt');
  writeFileSync(list, files.join('\n'));
  const args = ['--quiet', '--language=c++', `-j${os.availableParallelism()}`, `-I${PROJECT}`, `--file-list=${list}`];
  const timeoutMs = Math.ceil(CPPCHECK_FACTOR * ours);
  let status: number | string = 0;
  const theirs = await timeOf(
    async () => ({ status } = await execute(requireProgram('cppcheck'), args, { timeoutMs })),
  );
  const wasStopped = typeof status === 'string';
  return {
    figure: 'against cppcheck on all cores',
    value: `${wasStopped ? `over ${CPPCHECK_FACTOR}` : (theirs / ours).toFixed(1)} times as fast`,
    baseline: wasStopped ? `stopped unfinished after ${duration(timeoutMs)}` : duration(theirs),
    target: `${CPPCHECK_FACTOR} times as fast`,
    isMet: theirs >= timeoutMs,
  };
}

export const benchmark: Benchmark = {
  description: `\`check\` of ${PROJECT}, and of ${COPIES} copies of it in one folder. One run each, wall time.`,
  run: () =>
    inTemporaryFolder(async (folder) => {
      if (!existsSync(PROJECT)) throw new Error('Install llvm-14-dev, or name a project in STL_LENS_BENCH_PROJECT.');
      const files = findCppFiles(PROJECT);
      const texts = files.map((file) => readFileSync(file, 'utf8'));
      const lines = texts.reduce((total, text) => total + text.split('\n').length, 0);
      const once = await measureCheck(PROJECT);
      const bare = await bareParseTime(texts);
      for (let copy = 0; copy < COPIES; copy++) cpSync(PROJECT, path.join(folder, `copy-${copy}`), { recursive: true });
      const tenfold = await measureCheck(folder);
      return [
        {
          figure: `${files.length} files, ${lines} lines`,
          value: `${duration(once.time)}, ${(once.time / bare).toFixed(1)} times the baseline; ${megabytes(once.memory)}`,
          baseline: `tree-sitter alone, one thread: ${duration(bare)}`,
          target: 'at most 2 times',
          isMet: once.time <= 2 * bare,
        },
        await againstCppcheck(files, folder, once.time),
        {
          figure: `${COPIES} times the size`,
          value: `${duration(tenfold.time)}, ${(tenfold.time / once.time).toFixed(1)} times as long`,
          target: `at most ${COPIES} times`,
          isMet: tenfold.time <= COPIES * once.time,
        },
        {
          figure: 'its peak memory',
          value: megabytes(tenfold.memory),
          target: 'under 1 GB',
          isMet: tenfold.memory < GIGABYTE,
        },
      ];
    }),
};
