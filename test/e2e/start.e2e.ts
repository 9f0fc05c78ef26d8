import { join } from 'node:path';
import { expect, expectAccessible, pane, rowOf, showCommand, showView, test } from './fixtures.ts';

test.use({ opened: false });

test('opens the sample, reads a matrix, follows a finding to its line and exports', async ({ app, page }) => {
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await showCommand(page, 'Get-Loan');
  const matrix = page.getByRole('table');
  await expect(matrix.getByRole('columnheader')).toContainText(['Parameter', 'All', 'ById', 'ByMember', 'Overdue']);
  const cells = matrix.getByRole('row', { name: /^Member/ }).getByRole('cell');
  for (const [column, name] of ['', '', 'required', 'optional'].entries())
    await expect(cells.nth(column)).toHaveAccessibleName(name);

  await showView(page, 'Findings');
  await rowOf(page, 'Findings', 'conflicting-parameters').click();
  await pane(page, 'Finding')
    .getByRole('link', { name: /^scripts\/stocktake\.ps1:/ })
    .click();
  await expect(pane(page, 'Source').locator('.cm-activeLine')).toContainText(
    'Remove-Book -Barcode $copy.Barcode -Isbn',
  );

  await page.getByRole('button', { name: 'Export…' }).click();
  await page.getByRole('radio', { name: /^JSON/ }).check();
  const { name, text } = await app.exported(() => page.getByRole('button', { name: 'Export', exact: true }).click());
  expect(name).toBe('sample.json');
  expect(JSON.parse(text).findings).toContainEqual(
    expect.objectContaining({ rule: 'conflicting-parameters', file: 'scripts/stocktake.ps1' }),
  );
});

test('opens a chosen folder, and offers it again until it is forgotten', async ({ app, page, folder }) => {
  const close = async () => {
    await page.getByRole('button', { name: 'nursery' }).click();
    await page.getByRole('button', { name: 'Close folder' }).click();
  };
  await app.choose(folder.path, () => page.getByRole('button', { name: 'Open a folder…' }).click());
  await expect(pane(page, 'Entry points')).toContainText('evening.ps1');
  await close();

  const recent = pane(page, 'Recent folders').getByRole('button', { name: /^nursery/ });
  await expect(recent).toBeVisible();
  await expectAccessible(page);
  await recent.click();
  await expect(pane(page, 'Overview')).toBeVisible();
  await close();
  await page.getByRole('button', { name: 'Forget nursery' }).click();
  await expect(recent).toBeHidden();
});

test('says why a folder could not be opened', async ({ app, page, folder }) => {
  await app.choose(join(folder.path, 'absent'), () => page.keyboard.press('ControlOrMeta+o'));
  await expect(page.getByRole('alert')).toContainText(/Could not analyse .*absent/);
  await expectAccessible(page);
});

test('opens a single file at its source', async ({ app, page, folder }) => {
  await app.choose(join(folder.path, 'evening.ps1'), () => page.keyboard.press('ControlOrMeta+o'));
  await expect(page.getByRole('textbox', { name: 'Source of evening.ps1' })).toContainText('Get-Weather');
});

test('browses to a folder where there is no native dialog', async ({ page, shell }) => {
  test.skip(shell === 'desktop', 'The desktop has a native dialog.');
  await page.getByRole('button', { name: 'Open a folder…' }).click();
  await page.getByRole('option', { name: 'nursery' }).click();
  await page.getByRole('option', { name: 'Beds' }).click();
  await expect(page.getByRole('combobox', { name: 'Path' })).toHaveValue(/Beds.$/);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Open', exact: true }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Beds');
});

test('takes a path in the quotes that Explorer copies it with', async ({ app, page, folder, shell }) => {
  test.skip(shell === 'desktop', 'The desktop has a native dialog.');
  await app.choose(`"${join(folder.path, 'Beds')}"`, () => page.keyboard.press('ControlOrMeta+o'));
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Beds');
});
