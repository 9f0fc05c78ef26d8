import { NURSERY } from '../nursery.ts';
import { expect, expectAccessible, pane, rowOf, showView, test } from './fixtures.ts';

const graph = (page) => page.getByRole('group', { name: /^Load graph/ });
const node = (page, name) => graph(page).getByRole('button', { name });

test.beforeEach(({ page }) => showView(page, 'Scope'));

test('draws each kind of load differently, and marks cycles and what was not followed', async ({ page }) => {
  await expect(node(page, /^one\.ps1.*in a cycle/)).toBeVisible();
  const dashes = await graph(page)
    .locator('[marker-end]')
    .evaluateAll((lines) =>
      lines.map((line) => `${line.getAttribute('stroke-dasharray')} ${line.getAttribute('stroke-width')}`),
    );
  expect(new Set(dashes).size).toBe(4);
  await expectAccessible(page);

  await node(page, /not followed/).press('Enter');
  await expect(page.getByRole('group', { name: 'Loads of this line' })).toContainText(
    /Line 4 .*extra\.ps1.*Not followed/,
  );
  await page.getByRole('checkbox', { name: 'launches' }).uncheck();
  await expect(node(page, /^morning\.cmd/)).toBeHidden();
});

test('pans, zooms, searches and focuses', async ({ page }) => {
  const tools = node(page, /^tools\.ps1/);
  await page.getByRole('button', { name: 'Fit the graph' }).click();
  const fitted = await tools.boundingBox();
  await graph(page).press('ArrowLeft');
  await expect.poll(async () => (await tools.boundingBox()).x).toBeGreaterThan(fitted.x);
  await graph(page).press('+');
  await expect.poll(async () => (await tools.boundingBox()).width).toBeGreaterThan(fitted.width);

  await page.getByRole('searchbox', { name: 'Filter files' }).fill('evening');
  await expect(node(page, /found$/)).toHaveAccessibleName(/^evening\.ps1/);
  await rowOf(page, 'Files', 'evening.ps1').click();
  await page.getByRole('radio', { name: 'Around this file' }).check();
  await expect(graph(page).getByRole('button')).toHaveCount(2);
  await expect(tools).toBeInViewport();
});

test('says what is visible, where from, what it hides, and why something is not', async ({ page }) => {
  await rowOf(page, 'Files', 'evening.ps1').click();
  const scope = pane(page, "This file's scope");
  await expect(rowOf(page, 'Visible names', 'Write-Note')).toContainText('hides 1');
  await rowOf(page, 'Visible names', 'Write-Note').click();
  await expect(scope).toContainText(/Hides Write-Note at lib\/tools\.ps1:2/);
  await rowOf(page, 'Visible names', '$Gardener').click();
  await expect(scope).toContainText(/declared at lib\/tools\.ps1:1\s*Loaded by evening\.ps1:1/);

  await scope.getByRole('searchbox').fill('Open-Tap');
  await expect(scope.getByRole('status')).toContainText(/Not visible.*Beds/);
  await expectAccessible(page);
  await scope.getByRole('searchbox').fill('Write-Note');
  await expect(scope.getByRole('status')).toContainText('is visible here');
  await scope.getByRole('spinbutton').fill('1');
  await expect(scope.getByRole('status')).toContainText('Not visible');
});

test.describe('with many files', () => {
  const jobs = Array.from({ length: 60 }, (_, index) => [`jobs/job${index}.ps1`, '. "$PSScriptRoot/../lib/tools.ps1"']);
  test.use({ files: { ...NURSERY, ...Object.fromEntries(jobs) } });

  test('folds a folder, and unfolds it on request', async ({ page }) => {
    const folded = graph(page).getByRole('button', { expanded: false });
    await expect(folded).toHaveAccessibleName(/60 files/);
    await folded.press('Enter');
    await page.getByRole('button', { name: 'Fold again' }).waitFor();
    await expect(node(page, /^jobs\//)).toBeHidden();
    await page.getByRole('button', { name: 'Fold again' }).click();
    await expect(node(page, /^jobs\//)).toBeVisible();
  });
});
