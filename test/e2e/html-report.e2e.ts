import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from '@playwright/test';

const SCRIPT = `
function Get-Seed {
    <#
    .SYNOPSIS
    </script><img src=x onerror="document.title='ran'">
    #>
    [CmdletBinding()] param($Variety)
}
Get-Seed -Colour red

Split-Path a.txt -LeafBase`;

test.beforeEach(async ({ page }, info) => {
  test.skip(info.project.name !== 'chromium', 'The report is opened in a browser.');
  const [folder, report] = [info.outputPath('seeds'), info.outputPath('report.html')];
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/main.ps1`, SCRIPT);
  execFileSync(process.execPath, ['dist/bindscope.cjs', 'report', folder, '--format', 'html', '--output', report]);
  await page.goto(pathToFileURL(report).href);
});

test('the HTML report shows help as text, and is accessible in light and dark', async ({ page }) => {
  await expect(page.getByText('</script><img src=x')).toBeVisible();
  await expect(page).toHaveTitle('seeds · Bindscope report');
  for (const colorScheme of ['light', 'dark'] as const) {
    await page.emulateMedia({ colorScheme });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  }
});

test('the HTML report filters, searches, and opens everything for printing', async ({ page }) => {
  const findings = page.getByRole('article');
  await expect(findings).toHaveText([/unknown-parameter/]);
  await page.getByRole('checkbox', { name: '1 hint' }).check();
  await expect(findings).toHaveCount(2);

  await page.keyboard.press('/');
  await page.keyboard.type('leafbase');
  await expect(page.getByRole('status')).toHaveText('1 match');
  await expect(findings).toHaveText([/fails-on-target-version/]);

  await findings.getByRole('link').click();
  await expect(page.locator('#rule-fails-on-target-version').getByText('Wrong')).toBeVisible();

  await expect(page.locator('.matrix')).toBeHidden();
  await page.evaluate("dispatchEvent(new Event('beforeprint'))");
  await expect(page.locator('.matrix')).toBeVisible();
});
