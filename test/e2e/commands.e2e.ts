import { NURSERY, wideFunction } from '../nursery.ts';
import { callBox, expect, expectAccessible, pane, rowOf, showCommand, showView, test } from './fixtures.ts';

const column = (page, name) => page.getByRole('columnheader', { name: new RegExp(`^${name}\\b`) });
const verdict = (page) => pane(page, 'Try a call').getByRole('status');

test("shows a command's matrix, and ticking rules sets out", async ({ page }) => {
  await showCommand(page, 'Start-Watering');
  await expect(column(page, 'ByBed')).toContainText(/default\s+1 call/);
  await expect(page.getByRole('row', { name: /^Bed/ })).toContainText(/required\s+#0.*north.*south/);
  await expect(page.getByRole('row', { name: /^Litres/ })).toContainText(/alias Amount.*1 to 50.*=\s10/);

  await page.getByRole('checkbox', { name: 'Litres' }).check();
  await expect(column(page, 'All')).toContainText('has no -Litres');
  await expect(column(page, 'ByRow')).toContainText('possible');
  await page.getByRole('checkbox', { name: 'Row' }).check();
  await expect(column(page, 'ByRow')).toContainText('chosen');
  await expect(callBox(page)).toHaveText('Start-Watering -Litres $litres -Row $row');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Untick 2' }).click();
  await expect(column(page, 'All')).not.toContainText('has no');
});

test('has syntax, help, callers, callees and findings', async ({ page }) => {
  await showCommand(page, 'Start-Watering');
  const contents = {
    Syntax: /\[-Bed\] <string>/,
    Help: 'Opens the taps <b>slowly</b>.',
    Calls: 'Open-Tap -Litres $Litres',
    Findings: 'conflicting-parameters',
    Callers: 'Start-Watering -Row 4',
  };
  for (const [name, text] of Object.entries(contents)) {
    await page.getByRole('tab', { name }).click();
    await expect(page.getByRole('tabpanel')).toContainText(text);
    await expectAccessible(page);
  }
  await page.getByRole('tab', { name: 'Parameter sets' }).click();
  await column(page, 'ByRow').getByRole('link', { name: '1 call' }).click();
  await expect(rowOf(page, 'Callers')).toHaveText([/-Row 4/]);
  await rowOf(page, 'Callers').click();
  await expect(verdict(page)).toContainText('Binds in ByRow');
});

test('binds a typed call step by step, and offers calls that would bind', async ({ page }) => {
  await showCommand(page, 'Start-Watering');
  await callBox(page).fill('Start-Watering -Amount 3 -Bed north -Row 2');
  await expect(verdict(page)).toContainText(/Fails.*AmbiguousParameterSet/);
  await expect(page.getByRole('checkbox', { name: 'Litres' })).toBeChecked();
  await expect(column(page, 'ByBed')).toContainText('-Row');
  await expectAccessible(page);

  await page.getByRole('button', { name: /^1 .*-Amount 3/ }).hover();
  await expect(column(page, 'ByBed')).toContainText('possible');
  await expect(column(page, 'All')).not.toContainText('possible');

  await page.getByRole('button', { name: /in ByRow$/ }).click();
  await expect(verdict(page)).toContainText('Binds in ByRow');
  await page.getByRole('button', { name: 'Back' }).click();
  await expect(callBox(page)).toHaveText('Start-Watering -Amount 3 -Bed north -Row 2');
});

test('completes commands, parameters and values, and the matrix follows the call', async ({ page }) => {
  await showCommand(page, 'Open-Tap');
  await callBox(page).clear();
  for (const [typed, option] of [
    ['Start-Wate', 'Start-Watering'],
    [' -B', '-Bed'],
    [' s', 'south'],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.getByRole('listbox').getByRole('option')).toHaveText([new RegExp(`^${option}`)]);
    // The list is inert while a newer one is on its way.
    await expect(page.locator('.cm-tooltip-autocomplete-disabled')).toHaveCount(0);
    await page.keyboard.press('Tab');
  }
  await expect(callBox(page)).toHaveText('Start-Watering -Bed south');
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Start-Watering');
  await expect(verdict(page)).toContainText('Binds in ByBed');
  await page.keyboard.type(' -');
  await expect(page.getByRole('listbox').getByRole('option').first()).toHaveText(/^-Litres/);

  // In the middle of a word, an option replaces all of it.
  await callBox(page).fill('Start-Wring -Bed south');
  await page.keyboard.press('Home');
  for (let count = 0; count < 'Start-W'.length; count++) await page.keyboard.press('ArrowRight');
  await page.keyboard.type('at');
  await expect(page.getByRole('listbox').getByRole('option')).toHaveText([/^Start-Watering/]);
  await expect(page.locator('.cm-tooltip-autocomplete-disabled')).toHaveCount(0);
  await page.keyboard.press('Tab');
  await expect(callBox(page)).toHaveText('Start-Watering -Bed south');
});

test('built-in commands have matrices too', async ({ page }) => {
  await showView(page, 'Commands');
  await expect(page.getByRole('table')).toBeVisible();
  await page.getByRole('radio', { name: 'Built-in' }).check();
  await showCommand(page, 'Get-ChildItem');
  await page.getByRole('checkbox', { name: 'LiteralPath' }).check();
  await expect(column(page, 'Items')).toContainText('has no -LiteralPath');
});

test.describe('with much to show', () => {
  const many = Array.from({ length: 2000 }, (_, index) => `function Get-Seed${String(index).padStart(4, '0')} {}`);
  test.use({ files: { ...NURSERY, 'wide.ps1': wideFunction('Set-Everything', 60, 15), 'zz.ps1': many.join('\n') } });

  test('a matrix of 60 parameters by 15 sets fits across, and keeps its headers in view', async ({ page }) => {
    await showCommand(page, 'Set-Everything');
    await page.getByRole('rowheader').last().scrollIntoViewIfNeeded();
    await expect(page.getByRole('columnheader')).toHaveCount(16);
    for (const header of await page.getByRole('columnheader').all())
      await expect(header).toBeInViewport({ ratio: 0.99 });

    await page.getByRole('checkbox', { name: 'Option3x' }).check();
    await page.getByRole('checkbox', { name: 'Hide sets that are out' }).check();
    await expect(page.getByRole('columnheader')).toHaveText([/^Parameter/, /ByKind3/]);
  });

  test('a long list draws only what is in view, and reaches its end', async ({ page }) => {
    await showView(page, 'Commands');
    await page.getByRole('tree', { name: 'Commands' }).press('End');
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Get-Seed1999');
    await expect(rowOf(page, 'Commands', 'Get-Seed1999')).toBeInViewport();
    expect(await rowOf(page, 'Commands').count()).toBeLessThan(60);
    // For 150 ms after a jump the list holds its place while it measures rows, which undoes a scroll.
    await expect(async () => {
      await page.getByRole('tree', { name: 'Commands' }).evaluate((list) => (list.scrollTop = list.scrollHeight / 2));
      await expect(rowOf(page, 'Commands', 'Get-Seed1000')).toBeInViewport({ timeout: 2000 });
    }).toPass();
  });
});

test.describe('a command with a thousand parameters', () => {
  test.use({ files: { 'a.ps1': `function Set-All(${Array.from({ length: 1100 }, (_, n) => `$P${n}`)}) { }` } });

  test('is drawn a part at a time', async ({ page }) => {
    await showCommand(page, 'Set-All');
    const boxes = page.locator('tbody input');
    await expect(boxes).toHaveCount(500);
    await expect(page.getByText('600 more parameters')).toBeVisible();
    await page.getByRole('button', { name: 'Show 500' }).click();
    await page.getByRole('button', { name: 'Show 100' }).click();
    await expect(boxes).toHaveCount(1100);
  });
});
