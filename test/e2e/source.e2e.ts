import { callBox, expect, expectAccessible, pane, rowOf, showView, test } from './fixtures.ts';

test.beforeEach(async ({ page }) => {
  await showView(page, 'Source');
  await rowOf(page, 'Files', 'morning.ps1').click();
});

test('a call shows what it bound to, and leads to its definition and to Try a call', async ({ page }) => {
  const [source, about] = [pane(page, 'Source'), pane(page, 'About this file')];
  await expect(about).toContainText(/Line 2 dot-sources lib\/tools\.ps1/);
  await expect(about).toContainText(/morning\.cmd:1 launches it/);
  await source.getByText('Start-Watering').nth(2).click();
  await expect(about.getByRole('status')).toContainText('Binds in ByRow');
  await expectAccessible(page);

  await page.keyboard.press('F12');
  await expect(source.locator('.cm-activeLine')).toHaveText('function Start-Watering {');
  await page.keyboard.press('Alt+ArrowLeft');
  await expect(source.locator('.cm-activeLine')).toHaveText('Start-Watering -Row 4');
  await about.getByRole('link', { name: 'Try this call' }).click();
  await expect(callBox(page)).toHaveText('Start-Watering -Row 4');
});

test('Enter tries the call, even when Try a call was hidden', async ({ page }) => {
  await showView(page, 'Commands');
  await page.getByRole('button', { name: 'Hide Try a call' }).click();
  await showView(page, 'Source');
  await pane(page, 'Source').getByText('Start-Watering').nth(2).click();
  await page.keyboard.press('Enter');
  await expect(callBox(page)).toHaveText('Start-Watering -Row 4');
});

test('is read-only, and the keys visit findings and search', async ({ page }) => {
  const text = page.getByRole('textbox', { name: 'Source of morning.ps1' });
  await text.getByText('Start-Watering').first().click();
  await page.keyboard.type('xyz');
  await page.keyboard.press('F8');
  await expect(text.locator('.cm-activeLine')).toHaveText('Start-Watering -Bed north -Row 2');
  await expect(text).not.toContainText('xyz');
  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.type('watered');
  await page.keyboard.press('Enter');
  await expect(text.locator('.cm-activeLine')).toHaveText("Write-Note 'watered'");
});

test('a skipped file gives its cause', async ({ page }) => {
  await rowOf(page, 'Files', /photo\.ps1\s+skipped/).click();
  await expect(pane(page, 'Source')).toContainText(/This file was skipped.*binary/i);
});
