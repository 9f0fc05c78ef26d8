import { describe, expect, it } from 'vitest';
import { analyse, check } from '../check.ts';

/** Where each call to `name` in a file leads, as file:line, with `?` when that is assumed. */
function targets(files, name, file = 'main.ps1') {
  const project = analyse(files);
  const calls = project.files.get(file).calls.filter(({ site }) => site.name === name);
  return calls.map(({ target }) => {
    if (target.kind !== 'project') return target.kind;
    const { file: home, definition } = target.command;
    return `${home}:${project.files.get(home).lines.positionOf(definition.start).line}${target.assumed ? '?' : ''}`;
  });
}

const STRICT = 'function Send-Note { [CmdletBinding()] param($Text) }';

describe('which definition a name means', () => {
  it('keeps unrelated scripts apart', () => {
    const files = {
      'a.ps1': 'function Write-Log {}\nWrite-Log',
      'b.ps1': '\nfunction Write-Log {}\nWrite-Log',
      'c.ps1': 'Write-Log',
    };
    expect(['a.ps1', 'b.ps1', 'c.ps1'].flatMap((file) => targets(files, 'Write-Log', file))).toEqual([
      'a.ps1:1',
      'b.ps1:2',
      'unknown',
    ]);
  });

  it("does not lend one script's own helper to another", () => {
    expect(targets({ 'main.ps1': 'Send-Note', 'other.ps1': `${STRICT}\nSend-Note` }, 'Send-Note')).toEqual(['unknown']);
  });

  it('assumes the one definition in a library that nothing is seen to load', () => {
    expect(targets({ 'main.ps1': 'Send-Note', 'lib.ps1': STRICT }, 'Send-Note')).toEqual(['lib.ps1:1?']);
  });

  it('assumes what a module exports, as if it were installed, and not what it hides', () => {
    const module = { 'Kit/Kit.psm1': `${STRICT}\nfunction Get-Secret2 {}\nExport-ModuleMember Send-Note` };
    const files = { ...module, 'main.ps1': 'Send-Note\nGet-Secret2' };
    expect([...targets(files, 'Send-Note'), ...targets(files, 'Get-Secret2')]).toEqual(['Kit/Kit.psm1:1?', 'unknown']);
  });

  it('follows prefixes and qualified names', () => {
    const files = {
      'Kit/Kit.psm1': STRICT,
      'main.ps1': 'Import-Module $PSScriptRoot/Kit -Prefix My\nSend-MyNote\nKit\\Send-Note',
    };
    expect([...targets(files, 'Send-MyNote'), ...targets(files, 'Kit\\Send-Note')]).toEqual([
      'Kit/Kit.psm1:1',
      'Kit/Kit.psm1:1',
    ]);
  });

  it('puts a built-in alias before a function, until it is removed', () => {
    expect(targets('function gci {}\ngci\nRemove-Item alias:gci\ngci', 'gci')).toEqual(['builtin', 'main.ps1:1']);
  });

  it("runs Pester's set-up first, and sees into a module", () => {
    const test =
      'Describe x {\nIt y { Get-Stub; InModuleScope Kit { Send-Note } }\nBeforeAll { function Get-Stub {} }\n}';
    const files = { 'Kit/Kit.psm1': `${STRICT}\nExport-ModuleMember`, 'a.Tests.ps1': test };
    expect(['Get-Stub', 'Send-Note'].flatMap((name) => targets(files, name, 'a.Tests.ps1'))).toEqual([
      'a.Tests.ps1:3',
      'Kit/Kit.psm1:1',
    ]);
  });

  it('takes names such as __proto__ as any other', () => {
    expect(targets('function __proto__ {}\n__proto__\nconstructor', '__proto__')).toEqual(['main.ps1:1']);
  });
});

describe('a call that may mean several things fails only if all do', () => {
  it.each([
    `if ($old) { ${STRICT} } else { function Send-Note { [CmdletBinding()] param($To) } }\nSend-Note -Text a\nSend-Note -To a\nSend-Note -Cc a # expect: unknown-parameter`,
    'if ($old) { function Get-FileHash { [CmdletBinding()] param($File) } }\nGet-FileHash -File a\nGet-FileHash -LiteralPath a',
    `${STRICT}\nSet-Item function:Send-Note { param($To) }\nSend-Note -To a`,
    'ls -la\ncurl -s -o out.txt $url\nsort -u names.txt\ndate +%s',
    'Import-PSSession $remote Get-Process -AllowClobber\nGet-Process -AsJob',
  ])('%s', (text) => void check('unknown-parameter', text));
});

describe('$PSDefaultParameterValues', () => {
  const NEEDS = 'function Send-Note { param([Parameter(Mandatory)]$To) }';

  it('may come from a loaded file', () => {
    check('missing-mandatory', {
      'main.ps1': `${NEEDS}\n. $PSScriptRoot/defaults.ps1\nSend-Note`,
      'defaults.ps1': "$PSDefaultParameterValues['Send-Note:To'] = 'ops'",
      'other.ps1': `${NEEDS}\nSend-Note # expect: missing-mandatory`,
    });
  });
});

describe('calls that are meant to fail', () => {
  it.each([
    '{ Send-Note -Typo } | Should -Throw',
    '$call = { Send-Note -Typo }; $call | Should -Throw',
    'try { Send-Note -Typo } catch { $_.Exception | Should -Not -BeNullOrEmpty }',
    'function Use-Wrongly { Send-Note -Typo }; { Use-Wrongly } | Should -Throw',
    'Mock Send-Note -RemoveParameterValidation Text; Send-Note -Typo',
    'Send-Note -Typo # expect: unknown-parameter',
    '{ Send-Note -Typo } | Should -Not -Throw # expect: unknown-parameter',
  ])(
    '%s',
    (line) => void check('unknown-parameter', { 'a.Tests.ps1': `${STRICT}\nDescribe a { It b {\n${line}\n} }` }),
  );
});

it('follows arguments through @args', () => {
  check('unknown-parameter', {
    'lib.ps1': `${STRICT}\nfunction Send-Quietly($To) { Send-Note @args -Verbose:$false }\nfunction Send-Perhaps { if ($on) { Send-Note @args } }`,
    'main.ps1':
      '. $PSScriptRoot/lib.ps1\nSend-Quietly -To a -Text b\nSend-Quietly -To a -Txet b # expect: unknown-parameter\nSend-Perhaps -Txet b',
  });
});

describe('a value that is changed out of sight gives no error', () => {
  const NEEDS = 'function Send-Note { param([Parameter(Mandatory)]$To, [int]$Count) }\n';

  it.each([
    '$own = @{ Count = 1 }; foreach ($t in $own) { $t.To = 1 }; Send-Note @own',
    '$t = $own = @{ Count = 1 }; $t.To = 1; Send-Note @own',
    '$own = @{ Count = 1 }; $t = $other ?? $own; $t.To = 1; Send-Note @own',
    '$s = @{ Count = 1 }; Add-To; Send-Note @s',
    "$count = 'none'; Read-Count; Send-Note a $count",
    "if ((Get-Command Send-Note).Parameters.ContainsKey('Cc')) { Send-Note a -Cc b }",
    "$kept = 'none'; Read-Count; Send-Note a $kept # expect: invalid-conversion",
  ])('%s', (line) => {
    check('missing-mandatory', {
      'main.ps1': `${NEEDS}. $PSScriptRoot/lib.ps1\n${line}`,
      'lib.ps1': 'function Add-To { $s.To = 1 }\nfunction Read-Count { $script:count = 3 }',
    });
  });
});
