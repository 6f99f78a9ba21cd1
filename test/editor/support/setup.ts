// Runs once before the editor tests: gets the workbench and a browser, and packs the extension as users receive it.
import { rmSync } from 'node:fs';
import path from 'node:path';
import type { TestProject } from 'vitest/node';
import { temporaryFolder } from '../../../scripts/support/folders';
import { packageExtension } from '../../../scripts/support/vsix';
import { findBrowser } from '../../../scripts/workbench/browser';
import { installServer } from '../../../scripts/workbench/server';
import { isAvailable } from '../../support/requirements';

declare module 'vitest' {
  interface ProvidedContext {
    vsix: string;
    hasBrowser: boolean;
  }
}

export async function setup(project: TestProject): Promise<() => void> {
  const folder = temporaryFolder('vsix');
  const vsix = path.join(folder, 'stl-lens.vsix');
  await packageExtension(vsix);
  const remedy = 'Install Chromium, Chrome or Edge, or name one in STL_LENS_BROWSER.';
  const hasBrowser = isAvailable((await findBrowser()) !== undefined, 'a browser', remedy);
  if (hasBrowser) installServer();
  project.provide('vsix', vsix);
  project.provide('hasBrowser', hasBrowser);
  return () => rmSync(folder, { recursive: true, force: true });
}
