import { expect, expectAccessible, pane, rowOf, showView, test } from './fixtures.ts';

test('says what is here, and leads to it', async ({ page }) => {
  await expect(pane(page, 'Overview')).toContainText(/\d+% of \d+ calls checked/);
  await expect(pane(page, 'Modules')).toContainText('2 functions, 1 exported');
  await expect(pane(page, 'Entry points')).toContainText('morning.cmd');
  await expect(pane(page, 'Calls that could not be checked')).toContainText('Get-Weather');
  await expect(pane(page, 'Skipped files')).toContainText(/photo\.ps1.*binary/i);
  await expectAccessible(page);

  await pane(page, 'Findings by rule').getByRole('link', { name: 'unknown-parameter' }).click();
  await expect(rowOf(page, 'Findings')).toHaveText([/-Recursive/]);
});

test.describe('in a folder with no scripts', () => {
  test.use({ files: { 'notes.txt': 'Nothing to see' } });

  test('every view says so', async ({ page }) => {
    const expected = {
      Overview: 'There is no PowerShell in this folder',
      Commands: 'This folder defines no commands',
      Scope: 'There is nothing to draw',
      Findings: 'No errors or warnings',
      Source: 'No file is open',
    };
    for (const [view, words] of Object.entries(expected)) {
      await showView(page, view);
      await expect(page.getByText(words)).toBeVisible();
    }
    await expectAccessible(page);
  });
});
