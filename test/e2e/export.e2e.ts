import { expect, expectAccessible, rowOf, showCommand, showView, test } from './fixtures.ts';

/** Returns a file for each format that the dialog offers. */
async function exportEveryFormat(app) {
  const { page } = app;
  const formats = page.getByRole('radiogroup', { name: 'Format' }).getByRole('radio');
  const files = [];
  for (let offered = 1; files.length < offered;) {
    await page.keyboard.press('ControlOrMeta+e');
    await formats.nth(files.length).check();
    offered = await formats.count();
    files.push(await app.exported(() => page.getByRole('button', { name: 'Export', exact: true }).click()));
    await expect(page.getByRole('dialog')).toBeHidden();
  }
  return files;
}

function jsonNamed(name, files) {
  return JSON.parse(files.find((file) => file.name === name).text);
}

test('exports the project in every format', async ({ app }) => {
  const files = await exportEveryFormat(app);
  for (const { name, text } of files) expect(text, name).toContain('morning');
  const extensions = files.map(({ name }) => name.split('.').at(-1));
  expect(extensions).toEqual(expect.arrayContaining(['html', 'md', 'csv', 'sarif', 'json', 'svg', 'mmd', 'dot']));
  expect(jsonNamed('nursery.json', files).files).toContainEqual(expect.objectContaining({ path: 'evening.ps1' }));
});

test('exports one command in every format', async ({ app, page }) => {
  await showCommand(page, 'Start-Watering');
  const files = await exportEveryFormat(app);
  for (const { name, text } of files) expect(text, name).toMatch(/Bed|Start-Watering|Severity/i);
  expect(jsonNamed('Start-Watering.json', files).commands.map(({ name }) => name)).toEqual(['Start-Watering']);
});

test('exports the filtered findings in every format', async ({ app, page }) => {
  await showView(page, 'Findings');
  await page.getByRole('combobox', { name: 'Rule' }).selectOption('unknown-parameter');
  await expect(rowOf(page, 'Findings')).toHaveCount(1);
  const files = await exportEveryFormat(app);
  for (const { name, text } of files) expect(text, name).not.toContain('-Row');
  expect(jsonNamed('nursery-findings.json', files).findings.map(({ file }) => file)).toEqual(['report.ps1']);

  await page.keyboard.press('ControlOrMeta+e');
  await expect(page.getByRole('radio', { name: '1 finding, as filtered' })).toBeChecked();
  await expectAccessible(page);
});
