import { readFileSync } from 'node:fs';
import path from 'node:path';
import { PROJECT_ROOT } from '../scripts/support/folders';
import { packageExtension } from '../scripts/support/vsix';
import { Editor } from '../scripts/workbench/editor';
import type { Benchmark } from './support/benchmark';
import { duration, inTemporaryFolder } from './support/measure';

export const benchmark: Benchmark = {
  description: 'The activation time that VS Code itself reports under "Running Extensions", after a C++ file opens.',
  run: () =>
    inTemporaryFolder(async (folder) => {
      const vsix = path.join(folder, 'stl-lens.vsix');
      await packageExtension(vsix);
      const example = readFileSync(path.join(PROJECT_ROOT, 'examples', '01-lost-points.cpp'), 'utf8');
      const editor = await Editor.launch({ vsix, files: { 'main.cpp': example, 'notes.txt': '' } });
      try {
        await editor.show('notes.txt');
        await editor.open('main.cpp');
        await editor.squiggles().first().waitFor();
        await editor.runCommand('Developer: Show Running Extensions');
        const row = editor.page.locator('.runtime-extensions-editor .extension', { hasText: 'STL Lens' });
        const time = Number(/(\d+)\s*ms/.exec(await row.locator('.activation-time').innerText())?.[1]);
        return [{ figure: 'activation', value: duration(time), target: 'under 100 ms', isMet: time < 100 }];
      } finally {
        await editor.close();
      }
    }),
};
