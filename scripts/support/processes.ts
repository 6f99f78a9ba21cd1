import { spawn, spawnSync } from 'node:child_process';
import { accessSync, constants } from 'node:fs';
import path from 'node:path';

export interface Execution {
  /** The exit status, or the name of the signal that ended the process. */
  status: number | string;
  stdout: string;
  stderr: string;
}

export interface ExecutionOptions {
  input?: string | Uint8Array;
  cwd?: string;
  /** Added to this process's environment. */
  env?: NodeJS.ProcessEnv;
  timeoutMs?: number;
}

const isWindows = process.platform === 'win32';

/** Runs a program to its end and collects what it printed. */
export function execute(command: string, args: string[], options: ExecutionOptions = {}): Promise<Execution> {
  const { input = '', cwd, env, timeoutMs } = options;
  return new Promise((resolve, reject) => {
    const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, timeout: timeoutMs });
    let stdout = '';
    let stderr = '';
    child.stdout.setEncoding('utf8').on('data', (text: string) => (stdout += text));
    child.stderr.setEncoding('utf8').on('data', (text: string) => (stderr += text));
    child.on('error', reject);
    child.on('close', (code, signal) => resolve({ status: code ?? String(signal), stdout, stderr }));
    // A program may end without reading its input.
    child.stdin.on('error', () => undefined).end(input);
  });
}

/** Runs a command with its output on this terminal, and throws if it fails. */
export function runVisibly(command: string, args: string[], cwd: string): void {
  // On Windows `npm` and `code` are batch files, which only a shell can start.
  const { status, error } = isWindows
    ? spawnSync([command, ...args.map((arg) => `"${arg}"`)].join(' '), { cwd, stdio: 'inherit', shell: true })
    : spawnSync(command, args, { cwd, stdio: 'inherit' });
  if (status !== 0) throw new Error(`"${command} ${args.join(' ')}" failed${error ? `: ${error.message}` : '.'}`);
}

/** The first of these programs that can be started. Each is a name on the PATH, or an absolute path. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const endings = isWindows ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => path.resolve(folder, name + ending))))
    .find(isExecutable);
}

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}
