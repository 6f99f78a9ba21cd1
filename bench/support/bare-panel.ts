// The simulator's own bundles in a browser page, with just enough of an extension behind them to run a program.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { PROJECT_ROOT } from '../../scripts/support/folders';
import type { HostMessage, PanelMessage } from '../../src/protocol/panel';
import { CppParser } from '../../src/syntax/parser';

const ORIGIN = 'http://127.0.0.1';
const URI = 'file:///main.cpp';
const PAGE = `<!DOCTYPE html><meta charset="UTF-8"><link rel="stylesheet" href="panel.css"><body>
<script>window.acquireVsCodeApi = () => ({ postMessage: (message) => window.toExtension(message) });</script>
<script src="panel.js"></script>`;

function built(name: string): Buffer {
  return readFileSync(path.join(PROJECT_ROOT, 'dist', name));
}

/** Opens the Run tab on a program. No server is involved: the page's requests are answered in the browser. */
export async function runInBarePanel(browser: Browser, program: string): Promise<Page> {
  const parser = await CppParser.create({
    runtime: built('web-tree-sitter.wasm'),
    grammar: built('tree-sitter-cpp.wasm'),
  });
  const source = { units: [parser.parse('/main.cpp', program)], unreadIncludes: [] };
  const prepared = { simulation: { source, hasMain: true, counterexamples: [] }, uris: [URI] };

  const page = await browser.newPage({ viewport: { width: 1200, height: 800 } });
  const send = (message: HostMessage): Promise<void> =>
    page.evaluate((json) => window.postMessage(JSON.parse(json), '*'), JSON.stringify(message));
  await page.exposeFunction('toExtension', async (message: PanelMessage) => {
    if (message.type === 'request') await send({ type: 'response', id: message.id, result: prepared });
    if (message.type !== 'ready') return;
    await send({ type: 'start', workerScript: built('panel-worker.js').toString(), state: undefined });
    await send({ type: 'open', mode: 'run', uri: URI });
  });
  await page.route(`${ORIGIN}/**`, (route) => {
    const name = new URL(route.request().url()).pathname.slice(1);
    return name
      ? route.fulfill({ path: path.join(PROJECT_ROOT, 'dist', name) })
      : route.fulfill({ body: PAGE, contentType: 'text/html' });
  });
  await page.goto(`${ORIGIN}/`);
  return page;
}
