// npm run sweep -- [--mutate] [--list] [--rule ID]… [PATH…]: checks real libraries, and prints what was decided and found.
//
// With no path it takes the headers of Debian's llvm-14-dev, libboost-dev, qtbase5-dev, libcgal-dev and libabsl-dev.
// --mutate also breaks each lawful comparator in place. --list prints every undecided comparator and every mutant.
// --rule runs only the named rules.
import './support/text-imports';
import { existsSync, statSync } from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { PROJECT_ROOT } from '../scripts/support/folders';
import { runScript } from '../scripts/support/script';
import { DiskFiles, findCppFiles, loadGrammarFromDisk, toCorePath } from '../src/host/node';
import { RULES } from '../src/rules';
import { Workspace, type Report } from '../src/workspace';
import { tryMutants, type Trial } from './sweep/mutants';
import { printSurvey, printTrials } from './sweep/summary';

const QT = '/usr/include/x86_64-linux-gnu/qt5';
const LIBRARIES = ['/usr/include/llvm-14', QT, '/usr/include/absl', '/usr/include/CGAL', '/usr/include/boost'];
const INCLUDE_PATHS = ['/usr/include/llvm-14', QT, '/usr/include'];

function filesIn(root: string): string[] {
  if (!existsSync(root))
    throw new Error(`There is no ${root}. Install the packages named at the top of bench/sweep.ts.`);
  return (statSync(root).isDirectory() ? findCppFiles(root) : [root]).map(toCorePath);
}

runScript(async () => {
  const options = {
    mutate: { type: 'boolean', default: false },
    list: { type: 'boolean', default: false },
    rule: { type: 'string', multiple: true },
  } as const;
  const { values: flags, positionals } = parseArgs({ allowPositionals: true, options });
  const roots = positionals.length > 0 ? positionals.map((root) => path.resolve(root)) : LIBRARIES;
  const binaries = await loadGrammarFromDisk(path.join(PROJECT_ROOT, 'dist'));
  const workspace = await Workspace.create({ binaries, files: new DiskFiles() });
  const others = RULES.filter(({ id }) => flags.rule?.includes(id) === false);
  const rules = Object.fromEntries(others.map(({ id }) => [id, 'off']));
  workspace.configure({ includePaths: INCLUDE_PATHS, rules }, 'command-line');

  const reports: Report[] = [];
  const trials: Trial[] = [];
  for (const file of roots.flatMap(filesIn)) {
    const report = workspace.analyze(file);
    if (report) reports.push(report);
    if (report && flags.mutate) trials.push(...tryMutants(workspace, report));
  }
  printSurvey(reports, flags.list);
  if (flags.mutate) printTrials(trials, flags.list);
  if (reports.some(({ notices }) => notices.some(({ kind }) => kind === 'internal-error'))) process.exitCode = 1;
});
