import { expect, test } from 'vitest';
import { commandPage } from '../../main/workspace/service/command-page.ts';
import { Snapshot } from '../../main/workspace/service/snapshot.ts';
import { explainTyped } from '../../main/workspace/service/trial.ts';
import { argumentFor } from '../../renderer/try/ticks.ts';
import { analyse } from '../check.ts';

const DEFINITION = 'function Get-Hoe { [CmdletBinding()] param([int] $Size, [switch] $Force) }';

test.each([
  ['Get-Hoe', 'Size', '-Size $size'],
  ['Get-Hoe', 'Force', '-Force'],
  ['Get-Hoe 3', 'Size', '-Size 3'],
  ['Get-Hoe -Size -3', 'Size', '-Size -3'],
  ['Get-Hoe -Size:3', 'Size', '-Size:3'],
  ['Get-Hoe -Force:$false', 'Force', '-Force:$false'],
  ['Get-Hoe -Verbose', 'Verbose', '-Verbose'],
  ['Get-Hoe -ea Stop', 'ErrorAction', '-ErrorAction Stop'],
  ["$a = @{ ErrorAction = 'Stop' }; Get-Hoe @a", 'ErrorAction', '-ErrorAction:$errorAction'],
])('when ticking rewrites %s, %s is written %s', (text, name, argument) => {
  const snapshot = new Snapshot('folder', analyse(DEFINITION), new Set());
  const call = explainTyped(snapshot, { text, at: null, commandId: '' });
  const rows = commandPage(snapshot, call.target.id).matrix.groups.flatMap((group) => group.rows);
  const row = rows.find((row) => row.name === name);
  expect(argumentFor(name, row, call)).toBe(argument);
});
