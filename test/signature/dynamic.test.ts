import { expect, test } from 'vitest';
import { check } from '../check.ts';
import { signatureIn } from './read.ts';

const START = '$all = [RuntimeDefinedParameterDictionary]::new()';
const add = (name, attributes = '[Parameter]::new()', type = 'string') =>
  `$all.Add(${name}, [RuntimeDefinedParameter]::new(${name}, [${type}], @(${attributes})))`;

function dynamic(block, before = '') {
  const { parameters, open } = signatureIn(
    `${before}\nfunction f { [CmdletBinding()] param($Mode) dynamicparam { ${block} } }`,
  );
  const added = parameters.slice(1);
  return { added, open, conditions: Object.fromEntries(added.map(({ name, dynamic }) => [name, dynamic.condition])) };
}

test('follows the long way of building a parameter', () => {
  const { added, open } = dynamic(`
    $name = 'Zone'
    $setting = New-Object System.Management.Automation.ParameterAttribute
    $setting.Mandatory = $true
    $setting.Position = 1
    $list = New-Object 'System.Collections.ObjectModel.Collection[System.Attribute]'
    $list.Add($setting)
    $list.Add((New-Object System.Management.Automation.ValidateSetAttribute('a', 'b')))
    $list.Add([Alias]::new('z'))
    $zone = New-Object -Type System.Management.Automation.RuntimeDefinedParameter($name, [int], $list)
    $all = New-Object System.Management.Automation.RuntimeDefinedParameterDictionary
    $all.Add($name, $zone)
    return $all`);
  expect(open).toBe(false);
  expect(added).toMatchObject([
    {
      name: 'Zone',
      type: 'int',
      aliases: ['z'],
      memberships: [{ mandatory: true, position: 1 }],
      validators: [{ kind: 'set', values: ['a', 'b'] }],
      dynamic: { condition: null },
    },
  ]);
});

test.each([
  [
    `${START}; if ($Mode -eq 1) { ${add("'A'")} } else { ${add("'B'")} }; $all`,
    { A: '$Mode -eq 1', B: '-not ($Mode -eq 1)' },
  ],
  [`if (-not $Mode) { return }; ${START}; ${add("'A'")}; $all`, { A: '$Mode' }],
  [`if ($Mode) { ${START}; ${add("'A'")} }; $all`, { A: '$Mode' }],
  [`${START}; switch ($Mode) { 'x' { ${add("'A'")} } }; $all`, { A: "$Mode -eq 'x'" }],
  [`${START}; foreach ($n in 'A', 'B') { ${add('"No$n"')} }; $all`, { NoA: null, NoB: null }],
  [`${START}; 'A', 'B' | ForEach-Object { ${add('$_')} }; $all`, { A: null, B: null }],
  [`${START}; ${add("'A'")}`, {}],
])('%s', (block, conditions) =>
  expect(dynamic(block)).toMatchObject({ conditions, open: false, added: { length: Object.keys(conditions).length } }),
);

test('follows a helper function of the file, with its own tests', () => {
  const helper = `function Add-Option($Name, [switch]$Required, [string[]]$Choices, $Into) {
    $setting = [Parameter]@{ HelpMessage = 'x' }
    if ($Required) { $setting.Mandatory = $true }
    $list = @($setting)
    if ($Choices) { $list += [ValidateSet]::new($Choices) }
    $Into[$Name] = [RuntimeDefinedParameter]::new($Name, [string], $list)
  }`;
  const { added, open } = dynamic(
    `${START}; Add-Option A -Required -Into $all; Add-Option -N B -Choices (Get-Them) -Into $all; $all`,
    helper,
  );
  expect(open).toBe(false);
  expect(added.map(({ name, memberships, validators }) => [name, memberships[0].mandatory, validators])).toEqual([
    ['A', true, []],
    ['B', false, []],
  ]);
});

test("a parameter that can't be followed is listed by its key", () => {
  expect(dynamic(`${START}; $all['A'] = Get-Parameter; $all`)).toMatchObject({ conditions: { A: null }, open: true });
});

test('an empty table may be cast to the dictionary', () => {
  const block = `$all = [RuntimeDefinedParameterDictionary]@{}; ${add("'A'")}; $all`;
  expect(dynamic(block)).toMatchObject({ conditions: { A: null }, open: false });
});

test('follows a shared script block', () => {
  expect(dynamic('. $script:shared', `$script:shared = { ${START}; ${add("'A'")}; $all }`).conditions).toEqual({
    A: null,
  });
});

test('reads a New-DynamicParam from elsewhere by its usual parameters, and stays open', () => {
  const { added, open } = dynamic('New-DynamicParam -Name Size -ValidateSet S, L -Mandatory -Type ([string])');
  expect(added).toMatchObject([
    { name: 'Size', memberships: [{ mandatory: true }], validators: [{ values: ['S', 'L'] }] },
  ]);
  expect(open).toBe(true);
});

test('a setting that is made on some paths only is not relied on', () => {
  const block = `${START}; $p = [Parameter]::new(); if ($Mode) { $p.Mandatory = $true }
    $all.Add('A', [RuntimeDefinedParameter]::new('A', [int], @($p))); $all`;
  expect(dynamic(block).added[0].memberships[0].mandatory).toBe(false);
});

test.each([
  'Get-Parameters',
  '[Options]::new()',
  `${START}; foreach ($n in Get-Names) { ${add('$n')} }; $all`,
  `${START}; $null = Add-More $all; $all`,
  `${START}; (Get-Names).ForEach({ ${add('$_')} }) | Out-Null; $all`,
  '$again = { & $again; & $again }; & $again',
])('%s leaves the signature open', (block) => expect(dynamic(block).open).toBe(true));

test('a list that is added to itself again and again is given up', () => {
  const block = `$list = [ArrayList]::new(); $list.Add(1); ${'$list.AddRange($list); '.repeat(40)} $list`;
  expect(dynamic(block).open).toBe(true);
});

const CHOICE = add("'Zone'", '[Parameter]::new(), [ValidateSet]::new($zones)');
const either = (first, second) => `if ($Mode) { ${add("'Zone'", ...first)} } else { ${add("'Zone'", ...second)} }`;

test.each([
  ['f -Zone2 x', `$i = 1; while ($i -le 3) { ${add('"Zone$i"')}; $i++ }`],
  ['f -Zone2 x', `$i = 1; for (; $i -le 3; $i++) { ${add('"Zone$i"')} }`],
  ['f -Zone2 x', `$i = 0; foreach ($each in Get-Zones) { $i++; ${add('"Zone$i"')} }`],
  ['f -Zone2 x', `$i = 0; Get-Zones | ForEach-Object { $i++; ${add('"Zone$i"')} }`],
  ['f -Zone b', `$zones = [List[string]]@('a'); $null = (Get-Zones).ForEach({ $zones.Add($_) }); ${CHOICE}`],
  ['f -Zone b', `$zones = [List[string]]::new((Get-Zones)); $zones.Add('a'); ${CHOICE}`],
  ['f -Zone b', `$zones = 'a', 'x'; $zones[1] = 'b'; ${CHOICE}`],
  ['f -Zone b', `function More { $script:zones += 'b' }; $script:zones = @('a'); More; ${CHOICE}`],
  ['f -Zone', either([], [undefined, 'switch'])],
  ['f -Mode 0 -Zone x', either([undefined, 'switch'], [])],
  ['f 0 x', either([], ['[Parameter]@{ Position = 1 }'])],
  ["'x' | f", either([], ['[Parameter]@{ ValueFromPipeline = $true }'])],
  ['f -Mode 1', `foreach ($n in 'A', 'B') { if ($Mode) { break }; ${add('$n', '[Parameter]@{ Mandatory = $true }')} }`],
])('%s is not refused after %s', (call, block) =>
  check(
    'unknown-parameter',
    `function f { [CmdletBinding()] param($Mode) dynamicparam { ${START}; ${block}; $all } process {} }\n${call}`,
  ),
);

test('a break in a switch is no condition of what follows', () => {
  const block = `${START}; switch ($Mode) { 1 { break } }; ${add("'A'")}; $all`;
  expect(dynamic(block).conditions).toEqual({ A: null });
});
