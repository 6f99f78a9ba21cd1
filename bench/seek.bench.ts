import type { Browser } from 'playwright-core';
import { launchBrowser } from '../scripts/workbench/browser';
import { runInBarePanel } from './support/bare-panel';
import type { Benchmark, Figure } from './support/benchmark';
import { duration, percentile } from './support/measure';

const ELEMENTS = 10_000;
const SEEKS = 100;
const TARGET_MS = 100;
const PATIENCE_MS = 120_000;

const FILL = `for (int i = 0; i < ${ELEMENTS}; i++)`;
const KEY = 'i * 7919 % 100003';
const PROGRAMS = {
  'red-black tree': `set<int> s; ${FILL} s.insert(${KEY});`,
  heap: `priority_queue<int> q; ${FILL} q.push(${KEY}); for (int i = 0; i < 1500; i++) q.pop();`,
  'hash table': `unordered_map<int, int> m; ${FILL} m[${KEY}] = i; ${FILL} m.count(${KEY}), m.count(i);`,
  sort: `vector<int> v; ${FILL} v.push_back(${KEY}); sort(v.begin(), v.end());`,
};

/** Runs in the page. Each time runs from the scrubber's event until the new picture has been laid out. */
async function timeSeeks(scrubber: HTMLInputElement, count: number): Promise<number[]> {
  const times: number[] = [];
  for (let seek = 1; seek <= count; seek++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    // Multiples of the golden ratio jump far, and in both directions.
    const step = Math.floor(((seek * 0.618034) % 1) * Number(scrubber.max));
    const start = performance.now();
    const drawn = new Promise((resolve) => new MutationObserver(resolve).observe(scrubber, { attributes: true }));
    scrubber.value = `${step}`;
    scrubber.dispatchEvent(new Event('input', { bubbles: true }));
    await drawn;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

async function measure(browser: Browser, name: string, body: string): Promise<Figure> {
  const page = await runInBarePanel(browser, `#include <bits/stdc++.h>\nusing namespace std;\nint main() { ${body} }`);
  await page.locator('.figure .card').first().waitFor({ timeout: PATIENCE_MS });
  const scrubber = page.getByRole('slider', { name: 'Step' });
  const steps = Number(await scrubber.getAttribute('max')) + 1;
  const times = await scrubber.evaluate(timeSeeks, SEEKS);
  await page.close();
  const slowest = Math.max(...times);
  return {
    figure: `Slowest seek, ${name}, ${steps.toLocaleString('en-US')} steps`,
    value: `${duration(slowest)} (median ${duration(percentile(times, 0.5))})`,
    target: `under ${TARGET_MS} ms`,
    isMet: slowest < TARGET_MS,
  };
}

export const benchmark: Benchmark = {
  description: `The simulator's panel in Chromium, on runs with ${ELEMENTS} elements: ${SEEKS} far jumps of the scrubber, each until the new picture is laid out.`,
  async run() {
    const browser = await launchBrowser();
    try {
      const figures: Figure[] = [];
      for (const [name, body] of Object.entries(PROGRAMS)) figures.push(await measure(browser, name, body));
      return figures;
    } finally {
      await browser.close();
    }
  },
};
