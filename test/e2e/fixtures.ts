import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Locator, type Page } from '@playwright/test';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { NURSERY } from '../nursery.ts';
import { findElectron, startInBrowser, startOnDesktop, type Shell } from './shells.ts';

export { expect };

export interface Options {
  shell: 'browser' | 'desktop';
  /** What the folder holds. */
  files: Record<string, string | Buffer>;
  /** Whether the folder is on the command line. */
  opened: boolean;
  /** What the program's environment has besides the tests' own, given the folder's parent. */
  environment: { in(scratch: string): Record<string, string> };
}

export interface Folder {
  path: string;
  write(file: string, content: string | Buffer): void;
}

export const test = base.extend<Options & { folder: Folder; app: Shell }>({
  shell: ['browser', { option: true }],
  files: [NURSERY, { option: true }],
  opened: [true, { option: true }],
  environment: [{ in: () => ({}) }, { option: true }],

  folder: async ({ shell, files }, use, info) => {
    info.skip(shell === 'desktop' && !findElectron(), "Electron's program is not installed, so nothing ran in it.");
    const scratch = realpathSync.native(mkdtempSync(join(tmpdir(), 'bindscope-e2e-')));
    const path = join(scratch, 'nursery');
    mkdirSync(path);
    const write = (file, content) => {
      mkdirSync(dirname(join(path, file)), { recursive: true });
      writeFileSync(join(path, file), content);
    };
    for (const [file, content] of Object.entries(files)) write(file, content);
    await use({ path, write });
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  },

  // Whatever a test is about, it fails if the page throws, logs an error or breaks its security policy.
  app: async ({ shell, folder, opened, environment, browser }, use) => {
    const [scratch, args] = [dirname(folder.path), opened ? [folder.path] : []];
    const env = environment.in(scratch);
    const app = await (shell === 'desktop'
      ? startOnDesktop(scratch, args, env)
      : startInBrowser(browser, scratch, args, env));
    try {
      await expect(app.page.getByRole('heading', { level: 1 })).toHaveText(opened ? 'nursery' : 'Bindscope');
      await use(app);
      const logged = (await app.page.consoleMessages()).filter((message) => message.type() === 'error');
      expect([...(await app.page.pageErrors()), ...logged.map((message) => message.text())]).toEqual([]);
    } finally {
      await app.stop();
    }
  },

  page: ({ app }, use) => use(app.page),
});

export async function showView(page: Page, name: string): Promise<void> {
  await page.getByRole('banner').getByRole('link', { name }).click();
}

export async function showCommand(page: Page, name: string): Promise<void> {
  await showView(page, 'Commands');
  await page.getByRole('searchbox', { name: 'Filter commands' }).fill(name);
  await rowOf(page, 'Commands', name).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(name);
}

export function pane(page: Page, name: string): Locator {
  return page.getByRole('region', { name, exact: true });
}

/** An item of a list, not a heading. */
export function rowOf(page: Page, list: string, text: string | RegExp = ''): Locator {
  return page
    .getByRole('tree', { name: list, exact: true })
    .getByRole('treeitem', { level: 2 })
    .filter({ hasText: text });
}

export function callBox(page: Page): Locator {
  return page.getByRole('textbox', { name: 'The call to try' });
}

/** Every rule in light, and in dark the two that colour bears on. */
export async function expectAccessible(page: Page): Promise<void> {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    const runOnly = colorScheme === 'dark' ? { runOnly: ['color-contrast', 'link-in-text-block'] } : {};
    // The other mode opens a second window, which Electron would refuse.
    const { violations } = await new AxeBuilder({ page })
      .setLegacyMode()
      // A view that is being prepared could be tabbed into, were it not put to sleep by the key.
      .exclude('[data-view][aria-hidden]')
      .options({ preload: false, resultTypes: ['violations'], ...runOnly })
      .analyze();
    expect(
      violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    ).toEqual([]);
  }
}
