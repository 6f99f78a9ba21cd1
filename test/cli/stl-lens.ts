import { CLI } from '../../scripts/support/folders';
import { execute, type Execution, type ExecutionOptions } from '../../scripts/support/processes';
import type { Report } from '../../src/cli/report/model';

/** Runs the built command line in a folder. */
export function stlLens(cwd: string, args: string[], options: ExecutionOptions = {}): Promise<Execution> {
  const env = { NO_COLOR: '', FORCE_COLOR: '', ...options.env };
  return execute(process.execPath, [CLI, ...args], { ...options, cwd, env });
}

export async function checkJson(cwd: string, ...args: string[]): Promise<Report & Execution> {
  const execution = await stlLens(cwd, ['check', '--format', 'json', ...args]);
  return { ...execution, ...(JSON.parse(execution.stdout) as Report) };
}

/** Each finding as `path:line rule`. */
export function findingsOf({ files }: Report): string[] {
  return files.flatMap(({ path, findings }) => findings.map(({ line, rule }) => `${path}:${line} ${rule}`));
}
