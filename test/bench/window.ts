// npm run bench:window -- FOLDER [--only views,filters,calls,saves,stops] [--each]
// Times the built window in a browser, from a key or a save to the frame that shows the last change it caused.
import { chromium, type Page } from '@playwright/test';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { table } from '../../main/cli/print/table.ts';
import { findBrowser } from '../../tools/setup/browser.ts';
import { startInBrowser } from '../e2e/shells.ts';
import { timeKey, timeSave, watchFrames } from './frames.ts';
import { median } from './measure.ts';
import { scriptsToEdit } from './saving.ts';
import { timeStops } from './stopping.ts';

const LIMITS = { key: 50, save: 200 };
/** About as long as it takes to read the overview. */
const GLANCE_MILLISECONDS = 3000;
const VIEW_KEYS = [2, 3, 4, 5, 1].map((number) => `ControlOrMeta+${number}`);
const CALL = 'Get-ChildItem -Path . -Recurse -Depth 2 -LiteralPath x';
const PARTS = { views, filters, calls, saves, stops };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { only: { type: 'string', default: Object.keys(PARTS).join() }, each: { type: 'boolean' } },
});
const parts = values.only.split(',');
if (positionals.length !== 1 || !parts.every((part) => Object.hasOwn(PARTS, part))) {
  console.error(`Usage: npm run bench:window -- FOLDER [--only ${Object.keys(PARTS)}] [--each]`);
  process.exit(2);
}
const folder = resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const scratch = mkdtempSync(join(tmpdir(), 'bindscope-bench-'));
const browser = await chromium.launch({ executablePath: findBrowser() });
const rows = [['what', 'times', 'median', 'slowest', 'at most', 'within that']];

try {
  for (const part of parts) await PARTS[part]();
  console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Chromium ${browser.version()}, 1280×720.\n`);
  console.log(table(rows.map((row) => row.map((text) => ({ text })))).join('\n'));
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}

async function views(): Promise<void> {
  await withWindow(folder, 0, (page) => press(page, 'a view, the first time, at once', VIEW_KEYS.slice(0, -1)));
  await withWindow(folder, GLANCE_MILLISECONDS, async (page) => {
    await press(page, `a view, the first time, after ${GLANCE_MILLISECONDS / 1000} s`, VIEW_KEYS.slice(0, -1));
    await press(page, 'changing view', [...VIEW_KEYS.slice(-1), ...VIEW_KEYS, ...VIEW_KEYS, ...VIEW_KEYS]);
  });
}

function filters(): Promise<void> {
  return withWindow(folder, GLANCE_MILLISECONDS, async (page) => {
    const filter = async (what: string, view: number, text: string) => {
      for (const key of [`ControlOrMeta+${view}`, '/']) await timeKey(page, key);
      await press(page, what, [...text, ...Array(text.length).fill('Backspace')]);
    };
    await filter('filtering files', 5, 'backup');
    await filter('filtering findings', 4, 'param');
    await timeKey(page, 'ArrowDown');
    await press(page, 'the next finding, with its source', Array(10).fill('ArrowDown'));
    await filter('filtering commands', 2, 'get-data');
    await timeKey(page, 'ArrowDown');
    await press(page, 'the next command, with its matrix', Array(15).fill('ArrowDown'));
  });
}

function calls(): Promise<void> {
  return withWindow(folder, GLANCE_MILLISECONDS, async (page) => {
    for (const key of ['ControlOrMeta+k', 'ControlOrMeta+a']) await timeKey(page, key);
    await press(page, 'a key in Try a call', [...CALL]);
    await timeKey(page, 'ControlOrMeta+p');
    await press(page, 'a key in Go to anything', [...'restoredata']);
  });
}

function saves(): Promise<void> {
  const copy = join(scratch, basename(folder));
  cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== '.git' });
  return withWindow(copy, GLANCE_MILLISECONDS, async (page) => {
    await timeKey(page, 'ControlOrMeta+4');
    const times: number[] = [];
    for (const path of await scriptsToEdit(copy)) times.push(await timeSave(page, path));
    add('a saved file to fresh findings on screen', times, LIMITS.save);
  });
}

async function stops(): Promise<void> {
  for (const [step, stops] of await timeStops(folder)) {
    add(
      `cancelled while ${step}, until the work ends`,
      stops.map(({ elapsed }) => elapsed),
    );
    add(
      '  processor time in that',
      stops.map(({ working }) => working),
    );
  }
}

/** Opens a folder in a new server and a new page, and waits so long once its overview shows. */
async function withWindow(path: string, wait: number, measure: (page: Page) => Promise<void>): Promise<void> {
  const { page, stop } = await startInBrowser(browser, scratch, [path]);
  try {
    await watchFrames(page);
    await page.getByText('Entry points').waitFor({ timeout: 300_000 });
    await setTimeout(wait);
    await measure(page);
  } finally {
    await stop();
  }
}

async function press(page: Page, what: string, keys: string[]): Promise<void> {
  const times: number[] = [];
  for (const key of keys) times.push(await timeKey(page, key));
  add(
    what,
    times.filter((time) => time > 0),
    LIMITS.key,
  );
}

function add(what: string, times: number[], limit?: number): void {
  if (values.each) console.log(`${what}: ${times.map(Math.round).join(' ')}`);
  const figures = [median(times), Math.max(...times)].map((time) => `${Math.round(time)} ms`);
  const verdict = limit ? [`${limit} ms`, String(times.filter((time) => time <= limit).length)] : [];
  rows.push([what, String(times.length), ...figures, ...verdict]);
}
