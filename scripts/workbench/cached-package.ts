import { createHash } from 'node:crypto';
import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { cacheFolder } from '../support/folders';
import { runVisibly } from '../support/processes';

/**
 * Installs one of the packages beside this file into the cache, unless it is there, and gives its folder. They are
 * too large to be dependencies of the project itself.
 */
export function installCachedPackage(name: string, finish?: (folder: string) => void): string {
  const source = path.join(__dirname, name);
  const folder = cacheFolder(name);
  const stamp = path.join(folder, 'installed-lock.sha256');
  const lock = readFileSync(path.join(source, 'package-lock.json'));
  const digest = createHash('sha256').update(lock).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === digest) return folder;

  console.log(`Installing the workbench's ${name} into ${folder}. This happens once.`);
  rmSync(folder, { recursive: true, force: true });
  cpSync(source, folder, { recursive: true });
  npm(['ci'], folder);
  finish?.(folder);
  writeFileSync(stamp, digest);
  return folder;
}

/** Install scripts are left out: they compile add-ons or download binaries that the workbench runs without. */
export function npm(args: string[], folder: string): void {
  const quietly = ['--no-audit', '--no-fund', '--loglevel=error'];
  runVisibly('npm', [...args, '--prefix', folder, '--ignore-scripts', ...quietly], folder);
}
