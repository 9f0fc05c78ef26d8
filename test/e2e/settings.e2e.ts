import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { NURSERY } from '../nursery.ts';
import { expect, expectAccessible, pane, rowOf, showView, test } from './fixtures.ts';

const CATALOGUE = {
  format: 'bindscope-catalog',
  version: 1,
  powerShell: '7.4.0',
  commands: [
    { name: 'Get-Weather', module: 'Weather', kind: 'cmdlet', parameters: [{ name: 'Town', type: 'string' }] },
  ],
};

test.use({ files: { ...NURSERY, 'bindscope.json': '{\n  // Ours\n  "version": 1\n}\n' } });
test.beforeEach(({ page }) => showView(page, 'Settings'));

test('edits the settings file, keeps its comment, and the findings follow', async ({ page, folder }) => {
  const stored = () => readFileSync(join(folder.path, 'bindscope.json'), 'utf8');
  await page.getByRole('textbox', { name: 'New pattern' }).fill('report.ps1');
  await page.keyboard.press('Enter');
  await expect.poll(stored).toContain('report.ps1');
  await page.getByRole('searchbox', { name: 'Filter rules' }).fill('conflicting-parameters');
  await page.getByRole('combobox', { name: 'Severity of conflicting-parameters' }).selectOption('warning');
  await expect.poll(stored).toMatch(/\/\/ Ours.*"conflicting-parameters": "warning"/s);
  await page.getByRole('button', { name: /^conflicting-parameters/ }).click();
  await expectAccessible(page);

  await showView(page, 'Findings');
  await expect(rowOf(page, 'Findings', 'conflicting-parameters').getByRole('img')).toHaveAccessibleName('warning');
});

test('refuses a bad value, says why, and keeps what was typed', async ({ page }) => {
  await page.getByRole('textbox', { name: 'New version' }).fill('seven');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('seven');
  await expect(page.getByRole('textbox', { name: 'New version' })).toHaveValue('seven');
  await expect(page.getByRole('button', { name: 'Remove seven' })).toBeHidden();
});

test('loads a catalogue, whose commands are then checked', async ({ app, page, folder }) => {
  folder.write('more/weather.json', JSON.stringify(CATALOGUE));
  await app.choose(join(folder.path, 'more/weather.json'), () => page.getByRole('button', { name: 'Choose…' }).click());
  await expect(page.getByRole('button', { name: 'Remove more/weather.json' })).toBeVisible();
  await showView(page, 'Findings');
  await expect(rowOf(page, 'Findings', '-City')).toBeVisible();
});

test('a baseline sets the findings aside', async ({ page }) => {
  await page.getByRole('button', { name: "Set aside today's findings" }).click();
  await expect(page.getByRole('contentinfo')).toContainText('0 errors');
  await showView(page, 'Findings');
  await page.getByRole('combobox', { name: 'Standing' }).selectOption('baselined');
  await expect(rowOf(page, 'Findings', '-Recursive')).toBeVisible();
});

test('a mistake in the settings file is shown with its line', async ({ page, folder }) => {
  folder.write('bindscope.json', '{\n  "version": 1,\n  "exclud": []\n}\n');
  await expect(pane(page, 'Problems')).toContainText(/3.*exclude/);
});

test('the theme follows the system until one is chosen, and is remembered', async ({ page }) => {
  const body = page.locator('body');
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(body).not.toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.getByRole('radio', { name: 'Light' }).check();
  await expect(body).toHaveCSS('background-color', 'rgb(255, 255, 255)');
  await page.reload();
  await expect(page.getByRole('radio', { name: 'Light' })).toBeChecked();
});
