import { readFileSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { Language, Parser } from 'web-tree-sitter';
import { PROJECT_ROOT } from '../scripts/support/folders';
import { execute } from '../scripts/support/processes';
import { findCppFiles, loadGrammarFromDisk } from '../src/host/node';
import type { Benchmark, Figure } from './support/benchmark';
import { duration, inTemporaryFolder, measureCheck, megabytes, requireProgram, timeOf } from './support/measure';
import { PROJECT, requireProject } from './support/real-project';

const CPPCHECK_FACTOR = 10;
const TIMED_OUT = 124;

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
  const start = performance.now();
  // Unlike a time-out of our own, this ends cppcheck's child processes too.
  const { status } = await execute('timeout', [String(timeoutMs / 1000), requireProgram('cppcheck'), ...args]);
  const theirs = performance.now() - start;
  const wasStopped = status === TIMED_OUT;
  return {
    figure: 'against cppcheck on all cores',
    value: `${wasStopped ? `over ${CPPCHECK_FACTOR}` : (theirs / ours).toFixed(1)} times as fast`,
    baseline: wasStopped ? `stopped unfinished after ${duration(timeoutMs)}` : duration(theirs),
    target: `${CPPCHECK_FACTOR} times as fast`,
    isMet: theirs >= timeoutMs,
  };
}

export const benchmark: Benchmark = {
  isSlow: true,
  description: `\`check\` of ${PROJECT}. One run, wall time.`,
  run: () =>
    inTemporaryFolder(async (folder) => {
      const files = findCppFiles(requireProject());
      const texts = files.map((file) => readFileSync(file, 'utf8'));
      const lines = texts.reduce((total, text) => total + text.split('\n').length, 0);
      const once = await measureCheck(PROJECT);
      const bare = await bareParseTime(texts);
      return [
        {
          figure: `${files.length} files, ${lines} lines`,
          value: `${duration(once.time)}, ${(once.time / bare).toFixed(1)} times the baseline; ${megabytes(once.memory)}`,
          baseline: `tree-sitter alone, one thread: ${duration(bare)}`,
          target: 'at most 2 times',
          isMet: once.time <= 2 * bare,
        },
        await againstCppcheck(files, folder, once.time),
      ];
    }),
};
