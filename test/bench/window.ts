// npm run bench:window -- FOLDER
// Times the built window in a browser, from a key going down to the frame that shows the last change it caused.
import { chromium, type Page } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { table } from '../../main/cli/print/table.ts';
import { findBrowser } from '../../tools/setup/browser.ts';
import { startInBrowser } from '../e2e/shells.ts';
import { median } from './measure.ts';

const LIMIT_MS = 50;
/** The page is taken to have settled when nothing has changed for this long. */
const QUIET_MS = 400;
const VIEW_KEYS = [2, 3, 4, 5, 1].map((number) => `ControlOrMeta+${number}`);
const CALL = 'Get-ChildItem -Path . -Recurse -Depth 2 -LiteralPath x';

if (process.argv.length !== 3) {
  console.error('Usage: npm run bench:window -- FOLDER');
  process.exit(2);
}
const scratch = mkdtempSync(join(tmpdir(), 'bindscope-bench-'));
const browser = await chromium.launch({ executablePath: findBrowser() });
const shell = await startInBrowser(browser, scratch, [resolve(process.env.INIT_CWD ?? '.', process.argv[2])]);
const devTools = await shell.page.context().newCDPSession(shell.page);
await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
const rows = [['what', 'keys', 'median', 'slowest', "page's processor time", `median under ${LIMIT_MS} ms`]];

try {
  await measure(shell.page);
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Chromium ${browser.version()}, 1280×720.\n`);
  console.log(table(rows.map((row) => row.map((text) => ({ text })))).join('\n'));
} finally {
  await shell.stop();
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}

async function measure(page: Page): Promise<void> {
  await page.getByText('Entry points').waitFor({ timeout: 300_000 });
  await page.evaluate(`(${watchFrames})()`);
  const filtering = async (what: string, view: number, text: string) => {
    await timeKey(page, `ControlOrMeta+${view}`);
    await page.keyboard.press('/');
    await add(page, what, [...text, ...Array(text.length).fill('Backspace')]);
  };

  await add(page, 'a view, the first time', VIEW_KEYS.slice(0, -1));
  await add(page, 'changing view', [...VIEW_KEYS, ...VIEW_KEYS, ...VIEW_KEYS]);
  await filtering('filtering files', 5, 'backup');
  await filtering('filtering findings', 4, 'param');
  await filtering('filtering commands', 2, 'get-data');
  await timeKey(page, 'ArrowDown');
  await add(page, 'the next command, with its matrix', Array(15).fill('ArrowDown'));

  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.press('ControlOrMeta+a');
  await add(page, 'a key in Try a call', [...CALL]);
  await timeKey(page, 'ControlOrMeta+p');
  await add(page, 'a key in Go to anything', [...'restoredata']);
}

async function add(page: Page, what: string, keys: string[]): Promise<void> {
  const times: number[] = [];
  const before = await processorTime();
  for (const key of keys) times.push(await timeKey(page, key));
  const middle = median(times.filter((time) => time > 0));
  const figures = [middle, Math.max(...times), ((await processorTime()) - before) / keys.length].map(
    (time) => `${Math.round(time)} ms`,
  );
  rows.push([what, String(keys.length), ...figures, middle <= LIMIT_MS ? 'met' : 'MISSED']);
}

/** Of the page's own thread, in milliseconds. Unlike the clock, it says something on a busy machine too. */
async function processorTime(): Promise<number> {
  const { metrics } = await devTools.send('Performance.getMetrics');
  return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}

/** Not above 0 for a key that changed nothing. */
async function timeKey(page: Page, key: string): Promise<number> {
  await page.keyboard.press(key);
  await page.waitForFunction((quiet) => performance.now() - Math.max(timing.pressed, timing.shown) > quiet, QUIET_MS, {
    polling: QUIET_MS + 50,
  });
  return page.evaluate(() => timing.shown - timing.pressed);
}

/** Runs in the page. A message posted during a frame arrives once that frame is laid out and painted. */
function watchFrames(): void {
  globalThis.timing = { pressed: 0, shown: 0 };
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = function () {
    timing.shown = performance.now();
  };
  const observer = new MutationObserver(() => requestAnimationFrame(() => port2.postMessage(null)));
  addEventListener(
    'keydown',
    ({ timeStamp }) => {
      timing.pressed = timeStamp;
      const editors = [...document.querySelectorAll('[data-pane-focus]')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
      for (const root of [document.body, ...editors]) {
        observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
      }
    },
    { capture: true },
  );
}
