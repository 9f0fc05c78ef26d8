import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { expect, pane, rowOf, showView, test } from './fixtures.ts';

const UNRULY = fileURLToPath(new URL('unruly-thread.cjs', import.meta.url));

test.use({ opened: false, environment: { in: () => ({ NODE_OPTIONS: `--require ${JSON.stringify(UNRULY)}` }) } });
test.skip(({ shell }) => shell === 'desktop', 'Nothing can be loaded into the analysis thread in Electron.');

const signal = (folder, name) => join(folder.path, '..', name);
const open = (app, path) => app.choose(path, () => app.page.keyboard.press('ControlOrMeta+o'));

async function isBeating(folder) {
  rmSync(signal(folder, 'heartbeat'), { force: true });
  await setTimeout(100);
  return existsSync(signal(folder, 'heartbeat'));
}

test('Cancel, Escape and another folder each stop a thread that is deep in its work', async ({ app, page, folder }) => {
  const stick = async () => {
    writeFileSync(signal(folder, 'stick'), '');
    await open(app, folder.path);
    await expect(page.getByRole('progressbar')).toBeVisible();
    await expect.poll(() => isBeating(folder)).toBe(true);
  };
  for (const cancel of [
    () => page.getByRole('button', { name: 'Cancel' }).click(),
    () => page.keyboard.press('Escape'),
  ]) {
    await stick();
    await cancel();
    await expect(page.getByRole('button', { name: 'Open the sample' })).toBeVisible();
    await expect.poll(() => isBeating(folder)).toBe(false);
  }

  await stick();
  await page.keyboard.press('ControlOrMeta+o');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect.poll(() => isBeating(folder), { message: 'Escape in a dialog closes only that' }).toBe(true);
  await open(app, join(folder.path, 'Beds'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Beds');
  await expect.poll(() => isBeating(folder)).toBe(false);
});

test('a thread that dies is reported, and trying again comes back to the same place', async ({ app, page, folder }) => {
  await open(app, folder.path);
  await showView(page, 'Source');
  await rowOf(page, 'Files', 'evening.ps1').click();
  await expect(pane(page, 'Source')).toContainText('Get-Weather');

  writeFileSync(signal(folder, 'die'), '');
  folder.write('late.ps1', 'Get-Date');
  await expect(page.getByRole('alert')).toContainText(/Could not analyse .*The analysis stopped: It broke\./);
  rmSync(signal(folder, 'die'));
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('evening.ps1');
  await expect(rowOf(page, 'Files', 'late.ps1')).toBeVisible();
});

test('a dialog about the folder does not come back after the analysis has stopped', async ({ app, page, folder }) => {
  await open(app, folder.path);
  await page.getByRole('button', { name: 'Export…' }).click();
  writeFileSync(signal(folder, 'die'), '');
  folder.write('late.ps1', 'Get-Date');
  await expect(page.getByRole('alert')).toContainText('The analysis stopped');
  rmSync(signal(folder, 'die'));
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('nursery');
  await expect(page.getByRole('dialog')).toBeHidden();
});
