import { describe, expect, test } from 'vitest';
import { parseNumber } from '../../core/syntax/numbers.ts';
import { parse } from '../../core/syntax/parse.ts';
import { forEachChild } from '../../core/syntax/walk.ts';
import { all, problemsOf } from './parsed.ts';

function depthOf(node) {
  let deepest = 0;
  forEachChild(node, (child) => (deepest = Math.max(deepest, depthOf(child))));
  return deepest + 1;
}

function grouped(node, text) {
  if (node.kind === 'Binary') return `(${grouped(node.left, text)} ${node.operator} ${grouped(node.right, text)})`;
  return text.slice(node.start, node.end);
}

test.each([
  ['1 + 2 * 3 - 4', '((1 + (2 * 3)) - 4)'],
  ['$a –EQ 1 -or $b -and $c', '((($a -eq 1) -or $b) -and $c)'],
  ["'{0}' -f 1, 2 + 3", "(('{0}' -f 1, 2) + 3)"],
  ['-not $a -band 1..3', '(-not $a -band (1 .. 3))'],
  ['[int]$a.b -is [int]', '([int]$a.b -is [int])'],
])('%s groups as %s', (text, expected) => {
  expect(grouped(parse(text).root.blocks[0].statements[0], text)).toBe(expected);
});

test.each([
  ['-5', { value: -5, type: 'int' }],
  ['0xFFFFFFFF', { value: -1, type: 'int' }],
  ['4gb', { value: 2 ** 32, type: 'long' }],
  ['2.5l', { value: 2, type: 'long' }],
  ['256uy', undefined],
  ['7z', undefined],
])('the number %s', (text, expected) => expect(parseNumber(text)).toEqual(expected));

test('#requires', () => {
  const { requires } = parse(
    "#Requires -Version 5.10 -PSEdition Core\n#requires -Modules A, @{ ModuleName = 'B'; ModuleVersion = '1' }",
  );
  expect(requires).toMatchObject({ version: '5.10', editions: ['Core'], modules: [{ name: 'A' }, { name: 'B' }] });
});

test.each([
  ['$a ? 1 : 2', { since: 7 }],
  ['$a ?? 1', { since: 7 }],
  ['$a ??= 1', { since: 7 }],
  ['${a}?.b', { since: 7.1 }],
  ['a && b', { since: 7 }],
  ['a\n| b', { since: 7 }],
  ['a &', { since: 6 }],
  ['clean { }', { since: 7.3 }],
  ['1u', { since: 6.2 }],
  ['0b1', { since: 7 }],
  ['1 + 0x', { since: 7 }],
  ['@{ a = if ($b) { 1 }\n c = 2 }', { since: 6.1 }],
  ['$a.b[int]()', { since: 7.3 }],
  ['workflow w { foreach -parallel ($a in $b) { sequence { InlineScript\n{ c } } } }', { until: 5.1 }],
])('%j is versioned, and no problem', (text, versions) => {
  expect(parse(text)).toMatchObject({ problems: [], versioned: [versions] });
});

test("a configuration's resources are not commands", () => {
  const text =
    'configuration Web {\n Import-DscResource -Name x\n Node $all.Name\n {\n File Index\n {\n Path = Get-Path\n }\n $a | % { b } } }';
  expect(parse(text).problems).toEqual([]);
  expect(all(text, 'Section').map(({ keyword }) => keyword)).toEqual(['Node', 'File']);
  expect(all(text, 'Command').map(({ name }) => name.value)).toEqual(['Import-DscResource', 'Get-Path', '%', 'b']);
});

test.each(['@{ a = if ($b) { 1 };\n c = 2 }', '@{ a = if ($b) { 1 } else { }\n c = 2 }', '@{ a = if ($b) { 1 }\n }'])(
  '%j is read by every version',
  (text) => expect(parse(text)).toMatchObject({ problems: [], versioned: [] }),
);

// PowerShell parses a configuration only where DSC is installed, so these have no recorded answer.
test.each([
  ["configuration c { File f { 'Data' = 1\n From = 2 } }", 'File'],
  ['configuration c { Module\\File f { Data = 1 } }', 'Module\\File'],
  ['configuration $name { File f { Data = 1 } }', 'File'],
])('%j holds a resource', (text, keyword) => {
  expect(parse(text).problems).toEqual([]);
  expect(all(text, 'Section')).toMatchObject([{ keyword, body: { kind: 'Hashtable' } }]);
});

test.each([
  ["'ß' = 'ss'; 'ẞ' = 'SS'", 0],
  ["'ß' = 1; 'ss' = 2", 0],
  ['0x4000000000000001 = 1; 0x4000000000000002 = 2', 0],
  ['1.0d = 1; 1.00d = 2', 0],
  ["'é' = 1; 'É' = 2", 1],
  ["0x10 = 1; '16' = 2", 1],
  ['0x4000000000000001 = 1; 0x4000000000000001 = 2', 1],
])('@{ %s } repeats %i keys', (entries, count) =>
  expect(problemsOf(`@{ ${entries} }`)).toEqual(Array(count).fill(expect.stringContaining('already in this'))),
);

test('an empty label is no label', () => expect(problemsOf("try { } finally { while (1) { break '' } }")).toEqual([]));

describe('limits', () => {
  const COUNT = 5000;

  test.each([
    ['(', ')'],
    ['{', '}'],
    ['@{a=', '}'],
    ['"$(', ')"'],
    ['if (1) {', '}'],
    ['a {', '}'],
    ['-not ', ''],
    ['$a = ', ''],
    ['$a[', ']'],
    ['[a({', '})]$b'],
    ['$a ? 1 : ', ''],
    ['(', `${'+1'.repeat(100)})`],
  ])('nesting in %j is cut off', (open, close) => {
    const { root, problems } = parse(`${open.repeat(COUNT)}1${close.repeat(COUNT)}\nfunction After { }`);
    expect(problems).toMatchObject([{ isLimit: true }]);
    expect(depthOf(root)).toBeLessThan(700);
    expect(root.blocks[0].statements.at(-1).name).toBe('After');
  });

  test('nesting far above real use is read', () => {
    expect(parse(`${'if (1) { a {'.repeat(80)}${'} }'.repeat(80)}`).problems).toEqual([]);
  });

  test.each([' + (a)', '.b((a))', '[(a)]', ', (a)', ' | a', ' && a'])(
    'a long chain of %j is valid and flat',
    (link) => {
      const file = parse(`$x${link.repeat(COUNT)}`);
      expect(file.problems).toEqual([]);
      expect(depthOf(file.root)).toBeLessThan(200);
      expect(file.nodes('Command')).toHaveLength(COUNT);
    },
  );

  test('a method with very many variables is judged by the first of them', () => {
    const code = Array.from({ length: COUNT }, (_, index) => `$v${index} = 1; $v${index}`).join(';');
    expect(problemsOf(`class A { B() { $early; ${code} } }`)).toEqual([expect.stringContaining('$early')]);
  });

  test('a long chain of elseif is valid and flat', () => {
    expect(all(`if (1) { }${' elseif (1) { }'.repeat(COUNT)}`, 'If')[0].clauses).toHaveLength(COUNT + 1);
  });
});
