import { expect, test } from 'vitest';
import { check } from '../../check.ts';

const SLIP = ' # expect: misspelled-command';
const SOURCES = '. $PSScriptRoot/Basket.ps1';

const checkShop = (loader, mark) =>
  check('misspelled-command', {
    'Shop.psm1': loader,
    'Basket.ps1': `function Get-Basket { 1 }\nfunction Show-Basket { Get-Baskte }${mark}`,
  });

test('a bundle that has not been built does not hide slips in the sources', () => {
  checkShop(`if ($env:DEV) { ${SOURCES} } else { . $PSScriptRoot/bundle.ps1 }`, SLIP);
});

test('an absent file that is always loaded may define anything', () => {
  checkShop(`${SOURCES}; . $PSScriptRoot/generated.ps1`, '');
});

test('aliases that are made from a list of tables have the names in that list', () => {
  const old = (name) => `$old = @(, @{ From = 'Get-Cart' }, @{ From = '${name}' })`;
  checkShop(`${SOURCES}; ${old('Get-Bag')}; $old | ForEach-Object { Set-Alias $_.From Get-Basket }`, SLIP);
  checkShop(`${SOURCES}; ${old('Get-Bag')}; foreach ($each in $old) { Set-Alias $each.From Get-Basket }`, SLIP);
  checkShop(`${SOURCES}; ${old('Get-Baskte')}; $old | ForEach-Object { Set-Alias $_.From Get-Basket }`, '');
  checkShop(`${SOURCES}; Import-Csv old.csv | ForEach-Object { Set-Alias $_.From Get-Basket }`, '');
});

test('a misspelt keyword, or a command that runs into its argument', () => {
  const findings = check(
    'misspelled-command',
    `retrun 1  # expect: misspelled-command
if ($a) { } elsif ($b) { }  # expect: misspelled-command
Write-Host"Done"  # expect: misspelled-command
Test-Path$file  # expect: misspelled-command
Start-Sleep-Seconds 5  # expect: misspelled-command
Start-Sleep-Forever
Get-Unknown$file
brake`,
  );
  expect(findings.map(({ message }) => /mean (.*)\?/.exec(message)[1])).toEqual([
    'return',
    'elseif',
    'Write-Host "Done"',
    'Test-Path $file',
    'Start-Sleep -Seconds',
  ]);
});

test("after a load that is not followed, only a plain slip in a built-in's name counts", () =>
  check(
    'misspelled-command',
    `. $library
Write-Errror a  # expect: misspelled-command
WWrite-Verbose a  # expect: misspelled-command
Get-ChildItems`,
  ));

test('a name is no slip where its absence is caught', () =>
  check(
    'misspelled-command',
    `function Get-Baskets { 1 }
try { Get-Basket } catch [Management.Automation.CommandNotFoundException] { }
try { Get-Baksets } catch { }${SLIP}`,
  ));
