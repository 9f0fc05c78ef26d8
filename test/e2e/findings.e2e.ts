import { callBox, expect, expectAccessible, pane, rowOf, showView, test } from './fixtures.ts';

test.beforeEach(({ page }) => showView(page, 'Findings'));

test("shows the marked source, the binding and the rule's help", async ({ page }) => {
  await rowOf(page, 'Findings', '-Recursive').click();
  await expect(pane(page, 'Finding').locator('.marked')).toHaveText('-Recursive');
  await expect(pane(page, 'Explanation')).toContainText(/How it binds.*unknown-parameter.*Instead of/s);
  await expectAccessible(page);

  await page.getByRole('link', { name: 'Try this call' }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Get-ChildItem');
  await expect(callBox(page).locator('.error')).toHaveText('-Recursive');
});

test('the arrow keys bring each finding into view, as it is after the last save', async ({ page, folder }) => {
  const rows = (count) => `Write-Host '${'a long line '.repeat(20)}'\n`.repeat(count);
  folder.write('a.ps1', `${rows(40)}Get-Date -First\n`);
  folder.write('b.ps1', `${rows(300)}Get-Date -Second\n${rows(50)}`);
  await rowOf(page, 'Findings', '-Second').waitFor();
  const marked = pane(page, 'Finding').locator('.marked');
  await rowOf(page, 'Findings', '-First').click();
  await expect(marked).toHaveText('-First');
  await expect(marked).toBeInViewport();

  // On the heading, the finding under it has been fetched.
  await page.keyboard.press('ArrowDown');
  folder.write('b.ps1', `${rows(500)}Get-Date -Second\n${rows(50)}`);
  await expect(rowOf(page, 'Findings', '-Second')).toContainText('Line 501');
  await page.keyboard.press('ArrowDown');
  await expect(pane(page, 'Finding')).toContainText('b.ps1:501');
  await expect(marked).toHaveText('-Second');
  await expect(marked).toBeInViewport();
});

test('filters, groups, folds and searches', async ({ page }) => {
  const conflict = rowOf(page, 'Findings', '-Row');
  await page.getByRole('combobox', { name: 'Grouping' }).selectOption('rule');
  await page.getByRole('treeitem', { name: /^conflicting-parameters/, level: 1 }).click();
  await expect(conflict).toBeHidden();
  await page.getByRole('treeitem', { expanded: false }).click();
  await expect(conflict).toBeVisible();

  await page.getByRole('searchbox', { name: 'Search findings' }).fill('REPORT recursive');
  await expect(rowOf(page, 'Findings')).toHaveText([/report\.ps1:5/]);
  await expect(rowOf(page, 'Findings')).toHaveAttribute('aria-selected', 'true');
  await page.getByRole('searchbox', { name: 'Search findings' }).fill('parameter');
  await expect(conflict).toHaveAttribute('aria-selected', 'false');
  await page.getByRole('checkbox', { name: 'Errors' }).uncheck();
  await expect(page.getByText('No finding matches')).toBeVisible();
  await page.getByRole('button', { name: 'Clear the filter' }).click();
  await expect(conflict).toBeVisible();
});

test('the comment that it offers suppresses the finding', async ({ page, folder }) => {
  await rowOf(page, 'Findings', '-Recursive').click();
  const comment = await pane(page, 'Explanation')
    .getByText(/^# bindscope.*unknown-parameter$/)
    .textContent();
  folder.write('report.ps1', `param($Title)\nGet-ChildItem -Recursive ${comment}\n`);
  await expect(rowOf(page, 'Findings', '-Recursive')).toBeHidden();
  await page.getByRole('combobox', { name: 'Standing' }).selectOption('suppressed');
  await expect(rowOf(page, 'Findings')).toHaveText([/-Recursive/]);
  await expect(pane(page, 'Finding')).toContainText('suppressed in the source');
});
