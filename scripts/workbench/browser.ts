import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { findProgram } from '../support/processes';
import { installCachedPackage } from './cached-package';

const USUAL_BROWSERS = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'microsoft-edge',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge',
];

/** The browser talks to the local workbench and to nothing else. */
const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** A Chromium of this machine; failing that, on Linux, one from an npm package. */
export async function findBrowser(): Promise<string | undefined> {
  const choice = process.env.STL_LENS_BROWSER;
  if (choice === 'packaged') return packagedBrowser();
  return choice ?? findProgram(...USUAL_BROWSERS) ?? (await packagedBrowser());
}

async function packagedBrowser(): Promise<string | undefined> {
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const load = createRequire(path.join(installCachedPackage('chromium'), 'package.json'));
  // The package unpacks the system libraries and fonts that it carries only where it expects a bare machine.
  process.env.AWS_EXECUTION_ENV ??= 'AWS_Lambda_nodejs20.x';
  const executable = await (load('@sparticuz/chromium') as { executablePath(): Promise<string> }).executablePath();
  return existsSync(executable) ? executable : undefined;
}

export async function launchBrowser(): Promise<Browser> {
  const executablePath = await findBrowser();
  if (!executablePath) throw new Error('No Chromium, Chrome or Edge was found. Name one in STL_LENS_BROWSER.');
  return chromium.launch({ executablePath, args: OFFLINE_FLAGS });
}
