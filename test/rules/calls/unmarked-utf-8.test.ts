import { expect, it } from 'vitest';
import { Linker } from '../../../core/project/linker.ts';
import { catalog } from '../../check.ts';
import { sourceOf } from '../../summarise.ts';

function findingsIn(code, { heading = '#requires -Version 5.1', encoding = 'utf-8' } = {}) {
  const text = `${heading}\n${code}`;
  const { findings } = new Linker({ catalog }).link([{ ...sourceOf('main.ps1', text), encoding }]);
  return findings.map(({ severity, start, end, message }) => ({ severity, marked: text.slice(start, end), message }));
}

it.each([
  ['# a — b\nWrite-Host "Done ✓"', '✓', '✓ becomes âœ“, which holds a quote'],
  ['Write-Host "Größe: Änderung"', 'Ä', 'Ä becomes Ã„'],
  ["Write-Host 'Año Ñ'", 'Ñ', 'Ñ becomes Ã‘'],
  ['Write-Host "🔍 Search"', '🔍', '🔍 becomes ðŸ”,'],
  ['Get-Item –Path a', '–', '– becomes â€“'],
  ['$size \u00a0= 1', '\u00a0', 'this special space becomes Â.'],
  ['switch ($a) { “(b)” { 1 } }', '“', '“ becomes â€œ.'],
])('5.1 does not load %s without a byte-order mark', (code, marked, cause) =>
  expect(findingsIn(code)).toEqual([{ severity: 'warning', marked, message: expect.stringContaining(cause) }]),
);

it.each([
  'Write-Host "café"',
  "Write-Host 'Done ✓'",
  '# Done ✓\n<# — #>',
  'Write-Host @"\nDone ✓\n"@',
  'Write-Host "a — b — c"',
])('5.1 loads %s', (code) => expect(findingsIn(code)).toEqual([]));

it.each([{ encoding: 'utf-8-bom' }, { encoding: 'utf-16le' }, { heading: '#requires -Version 7' }, { heading: '' }])(
  'nothing is said with %o',
  (options) => expect(findingsIn('Write-Host "Done ✓"', options)).toEqual([]),
);
