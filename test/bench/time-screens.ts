// Opens a folder in a browser, and prints as JSON how long the screens for its largest parts took.
import { chromium } from '@playwright/test';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Project } from '../../core/project/project.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { EVERY_SEVERITY, hrefOf, tryHref } from '../../renderer/state/routes.ts';
import { findBrowser } from '../../tools/setup/browser.ts';
import { startInBrowser } from '../e2e/shells.ts';
import { largestCalls, largestCommands, largestFiles } from '../tour.ts';
import { timeVisit, watchFrames } from './frames.ts';

const TABS = ['sets', 'syntax', 'callers', 'callees', 'help', 'findings'];

const [folder] = process.argv.slice(2);
const screens = [...screensOf((await Workspace.open(folder)).project)];
const scratch = mkdtempSync(join(tmpdir(), 'bindscope-bench-'));
const browser = await chromium.launch({ executablePath: findBrowser() });
const { page, stop } = await startInBrowser(browser, scratch, [folder]);
try {
  page.on('pageerror', (error) => {
    throw error;
  });
  await watchFrames(page);
  await page.getByRole('contentinfo').getByRole('link').first().waitFor({ timeout: 60_000 });
  const stops = [];
  for (const [name, hash] of screens) {
    stops.push({ stop: name, milliseconds: Math.round(await timeVisit(page, hash)) });
  }
  console.log(JSON.stringify(stops));
} finally {
  await stop();
  await browser.close();
  rmSync(scratch, { recursive: true, force: true });
}

function* screensOf(project: Project): Generator<[name: string, hash: string]> {
  yield ['findings', hrefOf('findings', { severities: EVERY_SEVERITY })];
  for (const { id } of largestCommands(project))
    for (const tab of TABS) yield [`a command's ${tab}`, hrefOf('commands', { id, tab })];
  for (const file of largestFiles(project)) {
    yield ['scope', hrefOf('scope', { file: file.path, focus: true })];
    yield ['source', hrefOf('source', { file: file.path })];
    for (const { site } of largestCalls(file)) {
      const at = { file: file.path, ...file.lines.positionOf(site.start) };
      yield ['a call in the source', hrefOf('source', at)];
      yield ['try a call', tryHref(at)];
    }
  }
}
