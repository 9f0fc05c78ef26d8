import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { MORNING, NURSERY } from '../nursery.ts';
import { callBox, expect, pane, rowOf, showCommand, showView, test } from './fixtures.ts';

test('a saved signature redraws the matrix and judges the typed call again', async ({ page, folder }) => {
  await showCommand(page, 'Start-Watering');
  await callBox(page).fill('Start-Watering -Row 1 -Gently');
  await expect(pane(page, 'Try a call').getByRole('status')).toContainText('Fails');
  folder.write('Beds/Beds.psm1', NURSERY['Beds/Beds.psm1'].replace('$Litres = 10', '$Litres = 10, [switch] $Gently'));
  await expect(page.getByRole('checkbox', { name: 'Gently' })).toBeChecked();
  await expect(pane(page, 'Try a call').getByRole('status')).toContainText('Binds in ByRow');
  await expect(callBox(page)).toBeFocused();
});

test('a call from the source stays in Try a call when lines are added above it', async ({ page, folder }) => {
  await showCommand(page, 'Start-Watering');
  await page.getByRole('button', { name: /^Start-Watering -Row 4/ }).click();
  await expect(pane(page, 'Try a call')).toContainText('From morning.ps1:8');
  folder.write('morning.ps1', MORNING.replace('\n\n', '\nGet-Date\nGet-Date\n\n'));
  await expect(pane(page, 'Try a call')).toContainText('From morning.ps1:10');
  await expect(callBox(page)).toHaveText('Start-Watering -Row 4');
});

test('a finding stays selected when it moves, and is said to be gone when it is mended', async ({ page, folder }) => {
  await showView(page, 'Findings');
  const conflict = rowOf(page, 'Findings', 'conflicting-parameters');
  await conflict.click();
  folder.write('morning.ps1', MORNING.replace('\n\n', '\nGet-Date -Nonsense\n\n'));
  await expect(conflict).toContainText('Line 8');
  await expect(conflict).toHaveAttribute('aria-selected', 'true');
  folder.write('morning.ps1', MORNING.replace(' -Row 2', ''));
  await expect(page.getByText('That finding is gone')).toBeVisible();
});

test('where a visible name comes from is kept up to date', async ({ page, folder }) => {
  await showView(page, 'Scope');
  await rowOf(page, 'Files', 'evening.ps1').click();
  await expect(rowOf(page, 'Visible names', 'Write-Note')).toContainText('hides 1');
  await rowOf(page, 'Visible names', '$Gardener').click();
  const origin = page.getByRole('group', { name: 'Where $Gardener comes from' });
  await expect(origin).toContainText('lib/tools.ps1:1');
  folder.write('lib/tools.ps1', `\n\n${NURSERY['lib/tools.ps1']}`);
  await expect(origin).toContainText('lib/tools.ps1:3');
  folder.write('lib/tools.ps1', 'function Get-Rake {}');
  await expect(origin).toBeHidden();
});

test('a view that was prepared out of sight opens on what is there now', async ({ page, folder }) => {
  await expect(page.locator('[data-view=findings] .marked')).toHaveText('-Row 2');
  folder.write('morning.ps1', MORNING.replace(' -Row 2', ''));
  await expect(pane(page, 'Findings by rule')).not.toContainText('conflicting-parameters');
  await showView(page, 'Findings');
  await expect(pane(page, 'Finding').locator('.marked')).toHaveText('-Recursive');
});

test('the source keeps its place, and follows added, renamed and deleted files', async ({ page, folder }) => {
  const lines = Array.from({ length: 400 }, (_, index) => `Write-Host 'row ${index + 1}'\n`).join('');
  await showView(page, 'Source');
  folder.write('long.ps1', lines);
  await rowOf(page, 'Files', 'long.ps1').waitFor();
  await page.keyboard.press('ControlOrMeta+p');
  await page.keyboard.type('long.ps1:300');
  await page.keyboard.press('Enter');
  const current = pane(page, 'Source').locator('.cm-activeLine');
  await expect(current).toHaveText("Write-Host 'row 300'");
  await expect(current).toBeInViewport();

  folder.write('long.ps1', `${'# more\n'.repeat(99)}${lines}# and more\n`);
  await expect(pane(page, 'About this file')).toContainText('501 lines');
  await expect(current).toHaveText("Write-Host 'row 300'");
  await expect(current).toBeInViewport();

  renameSync(join(folder.path, 'long.ps1'), join(folder.path, 'longer.ps1'));
  await expect(page.getByRole('textbox', { name: 'Source of longer.ps1' })).toBeVisible();
  await expect(current).toHaveText("Write-Host 'row 300'");
  rmSync(join(folder.path, 'longer.ps1'));
  await expect(pane(page, 'Source')).toContainText('This file is gone');
  await expect(rowOf(page, 'Files', 'longer.ps1')).toBeHidden();
});
