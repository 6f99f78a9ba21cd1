import { rmSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { temporaryFolder, writeFiles } from '../../scripts/support/folders';

/** A folder with these files, which is removed when the current test ends. */
export function projectWith(files: Record<string, string | Uint8Array> = {}): string {
  const folder = temporaryFolder('test');
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}
