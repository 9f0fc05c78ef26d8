import { describe, expect, test } from 'vitest';
import { sectionsOf } from '../../core/signature/help-sections.ts';
import { findHelp, readExamples, readHelp } from '../../core/signature/help.ts';
import { bodyIn } from './read.ts';

const HELP = '<#\n.SYNOPSIS\nHi\n#>';

function synopsis(text, ofScript = false) {
  const { script, body } = bodyIn(text);
  const span = findHelp(ofScript ? script.outline.bodies[0] : body, script)?.span ?? null;
  return span && readHelp(text, span).synopsis;
}

function codeIn(example, name = 'Get-Bin') {
  const text = `<#\n.EXAMPLE\n${example}\n#>`;
  const pieces = readExamples({ sections: sectionsOf(text, { start: 0, end: text.length }) }, name).flatMap(
    (code) => code.pieces,
  );
  for (const { start, end, code } of pieces) if (end > start) expect(text.slice(start, end)).toBe(code);
  return pieces
    .map(({ code }) => code)
    .join('')
    .trim();
}

test.each([
  [`${HELP}\n\nfunction f {}`, 'Hi'],
  [`${HELP}\n\n\nfunction f {}`, null],
  [`function f {\n# Note\n\n${HELP}\nparam() }`, 'Hi'],
  [`function f { 1\n${HELP}\n}`, 'Hi'],
  [`function f { param()\n${HELP}\n1 }`, null],
  ['# .SYNOPSIS\r\n#   Hi\r\nfunction f {}', 'Hi'],
  ['<#.SYNOPSIS\nHi#>\nfunction f {}', 'Hi'],
  ['# Old code:\n# .SYNOPSIS\n# Hi\nfunction f {}', null],
])("a function's help in %j", (text, expected) => expect(synopsis(text)).toBe(expected));

test.each([
  [`#requires -Version 5\n\n${HELP}\nparam()`, 'Hi'],
  [`${HELP}\nfunction f {}\nf`, null],
  [`${HELP}\n\n\nfunction f {}`, 'Hi'],
  [`1\n${HELP}\n\n# SIG # Begin signature block\n# AAAA\n# SIG # End signature block`, 'Hi'],
])("a script's help in %j", (text, expected) => expect(synopsis(text, true)).toBe(expected));

test('reads each section without its indent', () => {
  const text =
    '<#\n  .description\n    One\n      .NET two\n  .PARAMETER Path\n    Where.\n  .LINK\n    a\n  .LINK\n    b\n#>';
  const help = readHelp(text, { start: 0, end: text.length });
  expect(help).toMatchObject({
    description: 'One\n  .NET two',
    parameters: [{ name: 'Path', text: 'Where.' }],
    links: ['a', 'b'],
  });
  expect(text.slice(help.parameters[0].start, help.parameters[0].end)).toBe('Path');
});

describe('examples', () => {
  test.each([
    ['PS C:\\> Get-Bin -Size 2\n\nGet-Bin lists the big ones.', 'Get-Bin -Size 2'],
    ['C:\\PS>$bins = get-bin red | Sort-Object', '$bins = get-bin red | Sort-Object'],
    ['PS> Get-Bin -A 1 `\n>> -B 2', 'Get-Bin -A 1 `\n-B 2'],
    ['Get-Yard |\n  Get-Bin\nName  Size\n----  ----', 'Get-Yard |\nGet-Bin'],
    ['$all = @{\n  Size = 2\n}\n$other = 1\nGet-Bin @all', '$all = @{\nSize = 2\n}\nGet-Bin @all'],
    ['$all = @{ Size = 2 }\n$all.Add(<more>)\nGet-Bin @all', 'Get-Bin @all'],
    ['Get-Yard | # all\n  # the big\n  Get-Bin -All', 'Get-Yard | # all\n# the big\nGet-Bin -All'],
    ['Get-Bin -Name "#1" |\n  Sort-Object', 'Get-Bin -Name "#1" |\nSort-Object'],
    ['This lists them:\n\nGet-Bin -All', 'Get-Bin -All'],
  ])('%j has code', (example, code) => expect(codeIn(example)).toBe(code));

  test.each([
    'Get-Bin returns every bin in the yard',
    'Get-Bin -All is the same.',
    'Use Get-Bin -All to see more',
    'Get-Bin -Name <name>',
    'Get-Bin [-Name] bin',
    'Get-Bin -Name a ...',
    'Get-Yard -All',
    'Get-BinColour -Name a',
    "Lists bins.\n\nGet-Bin doesn't recurse",
    'Lists bins.\n\nGet-Bin',
  ])('%j has none', (example) => expect(codeIn(example)).toBe(''));

  test("a script's example calls it by a path", () => {
    expect(codeIn('PS> .\\Deploy.ps1 -To test', 'deploy.ps1')).toBe('.\\Deploy.ps1 -To test');
  });
});
