import { mkdtempSync, realpathSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const PROJECT_ROOT = path.resolve(__dirname, '..', '..');

/** A place for what is slow to make and safe to delete. */
export function cacheFolder(name: string): string {
  return path.join(realpathSync(path.join(PROJECT_ROOT, 'node_modules')), '.cache', 'stl-lens', name);
}

/** A new, empty folder, which the caller removes. */
export function temporaryFolder(purpose: string): string {
  return realpathSync(mkdtempSync(path.join(os.tmpdir(), `stl-lens-${purpose}-`)));
}
