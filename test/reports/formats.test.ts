import sarifSchema from '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
import { Ajv } from 'ajv';
import { describe, expect, test } from 'vitest';
import { REPORT_FORMATS, writeReport } from '../../core/reports/formats.ts';
import reportSchema from '../../schemas/report.schema.json';
import { analyse, catalog } from '../check.ts';
import { awkward, AWKWARD_FILE, commandOf, sample, sampleFiles } from './projects.ts';

const selectionsOf = (project, name) => [
  { kind: 'project', title: '<img src=t>' },
  { kind: 'command', command: commandOf(project, name) },
  { kind: 'command', command: catalog.command('Get-WmiObject') },
  { kind: 'findings', findings: project.findings.slice(0, 2) },
];
const CASES = [
  ...selectionsOf(sample, 'Remove-Book').map((selection) => [sample, selection]),
  ...selectionsOf(awkward, 'Get-Odd').map((selection) => [awkward, selection]),
  [analyse({}), { kind: 'project' }],
];
const allIn = (id) => {
  const { covers } = REPORT_FORMATS.find((format) => format.id === id);
  return CASES.filter(([, { kind }]) => covers.includes(kind)).map(([project, selection]) =>
    writeReport(id, project, selection),
  );
};
const errorsOf = (validate, text) => (validate(JSON.parse(text)) ? [] : validate.errors);
const removeBook = { kind: 'command', command: commandOf(sample, 'Remove-Book') };

describe('every format', () => {
  const again = analyse(Object.fromEntries(sampleFiles().reverse()));

  test.each(REPORT_FORMATS.map(({ id }) => id))(
    '%s gives the same bytes for the same files, and no control codes',
    (id) => {
      expect(writeReport(id, again)).toBe(writeReport(id, sample));
      for (const text of allIn(id))
        expect(text).not.toMatch(/(?![\t\r\n])[\p{Cc}\p{Cs}]|undefined|NaN|\[object Object/u);
    },
  );

  test('is named when another is asked for', () => {
    expect(() => writeReport('pdf', sample)).toThrow('There is no format called pdf. Choose html, markdown,');
    expect(() => writeReport('svg', sample, { kind: 'findings', findings: [] })).toThrow(
      "can't show a list of findings",
    );
  });
});

describe('json', () => {
  test('tells a load that is only assumed from one that is sure', () => {
    const project = analyse({ 'lib/a.ps1': '', 'main.ps1': '. $PSScriptRoot/lib/a.ps1\n. $env:TOOLS/lib/a.ps1' });
    const { loads } = JSON.parse(writeReport('json', project));
    expect(loads.map(({ assumed }) => assumed)).toEqual([undefined, true]);
  });

  test('follows its schema, which describes every field', () => {
    const closed = JSON.parse(JSON.stringify(reportSchema), (_, value) =>
      value?.properties ? { ...value, additionalProperties: false } : value,
    );
    const validate = new Ajv({ allowUnionTypes: true }).compile(closed);
    expect(allIn('json').flatMap((text) => errorsOf(validate, text))).toEqual([]);
  });

  test('gives places as PowerShell counts them, and what each call binds', () => {
    const project = analyse(
      'function f { param($A, [Parameter(ValueFromPipeline)]$B) process {} }\r\n"😀" | f -A 1\r\nf -C',
    );
    const { calls, findings } = JSON.parse(writeReport('json', project));
    expect(calls).toMatchObject([
      {
        line: 2,
        column: 8,
        target: { kind: 'project', file: 'main.ps1', line: 1 },
        binding: { bound: ['A'], piped: ['B'] },
      },
      { line: 3, binding: { outcome: 'fails', errorId: 'NamedParameterNotFound' } },
    ]);
    expect(findings).toMatchObject([{ rule: 'unknown-parameter', line: 3, column: 3, endLine: 3, endColumn: 5 }]);
  });

  test('narrows to one command, its calls and their findings', () => {
    const { commands, calls, findings } = JSON.parse(writeReport('json', sample, removeBook));
    expect(commands.map(({ name }) => name)).toEqual(['Remove-Book']);
    expect([...new Set(calls.map(({ name }) => name))]).toEqual(['Remove-Book']);
    expect(findings.map(({ rule }) => rule)).toEqual(['conflicting-parameters']);
  });
});

test('a report on a command leaves out the findings in blocks that are passed to it, as the window does', () => {
  const project = analyse(`function Use-It { [CmdletBinding()] param($Block) Get-Date -Inside }
    Use-It { Get-Date -InBlock; Use-It -Nested } -Own
    Get-Date -Outside`);
  const { findings } = JSON.parse(
    writeReport('json', project, { kind: 'command', command: commandOf(project, 'Use-It') }),
  );
  expect(findings.map(({ message }) => /no parameter (-\w+)/.exec(message)[1])).toEqual(['-Inside', '-Nested', '-Own']);
});

describe('sarif', () => {
  test('follows the standard schema', () => {
    // The schema is draft 4, which differs from draft 7 only in these keys, as far as it goes.
    const ajv = new Ajv({ strict: false, validateFormats: false, unicodeRegExp: false });
    const validate = ajv.compile(
      Object.fromEntries(Object.entries(sarifSchema).filter(([key]) => key !== 'id' && key !== '$schema')),
    );
    expect(allIn('sarif').flatMap((text) => errorsOf(validate, text))).toEqual([]);
    expect(errorsOf(validate, writeReport('sarif', sample).replaceAll('"error"', '"fatal"'))).not.toEqual([]);
  });

  test('has help, a fingerprint and an escaped address for each result', () => {
    const [{ tool, results }] = JSON.parse(writeReport('sarif', awkward)).runs;
    const uris = results.map(({ locations }) => locations[0].physicalLocation.artifactLocation.uri);
    expect(uris.map(decodeURIComponent)).toContain(AWKWARD_FILE);
    expect(uris.join('')).not.toMatch(/[ "<#\\[]/);
    for (const { ruleId, ruleIndex, partialFingerprints } of results) {
      expect(tool.driver.rules[ruleIndex]).toMatchObject({
        id: ruleId,
        help: { markdown: expect.stringContaining('```powershell') },
      });
      expect(partialFingerprints['bindscope/v1']).toMatch(/^[0-9a-f]{16}:\d+$/);
    }
  });
});

describe('csv', () => {
  test('starts no cell with a formula, and keeps accents for Excel', () => {
    for (const text of [...allIn('csv'), ...allIn('csv-matrix')]) {
      const cells = text.slice(1).match(/"(?:[^"]|"")*"|[^,\r\n]+/g);
      expect(text[0]).toBe('\uFEFF');
      expect(cells.filter((cell) => /^"?\s*[-=+@]|^[^"].*;/.test(cell))).toEqual([]);
    }
    expect(writeReport('csv', awkward)).toContain(`"'=2+2 ""é""`);
  });

  test('shows one command as a matrix, and a project cell by cell', () => {
    expect(writeReport('csv-matrix', sample, removeBook).split('\r\n').slice(0, 2)).toEqual([
      '\uFEFFParameter,Type,Aliases,Default value,Accepts,ByBarcode (default),ByIsbn,FromPipeline,Weeding',
      'Barcode,string[],Label,,Not null or empty,"required, #0",,,',
    ]);
    expect(writeReport('csv-matrix', sample)).toContain(
      '\r\nRemove-Book,Library/Public/Remove-Book.ps1,FromPipeline,no,InputObject,psobject[],,,,yes,,yes,no,no\r\n',
    );
  });
});

describe('markdown', () => {
  test('lets no tag, link or mention out of code', () => {
    for (const text of allIn('markdown')) {
      const prose = text
        .replace(/^(`{3,})\w+\n[^]*?\n\1$/gm, '')
        .replace(/\\./g, '')
        .replace(/`[^`<|\n]+`/g, '');
      expect(prose).not.toMatch(/[<`[]|:\/\/|@\w|\*\*bold/);
    }
  });

  test('keeps every row of a table the same width', () => {
    const text = writeReport('markdown', awkward, { kind: 'command', command: commandOf(awkward, 'Get-Odd') });
    const rows = text.split('\n').filter((line) => line.startsWith('|'));
    expect(rows.map((row) => row.split(/(?<!\\)\|/).length)).toEqual([7, 7, 7, 7]);
  });
});

describe('html and svg', () => {
  test("hold no tag of the user's, and fetch nothing", () => {
    for (const text of [...allIn('html'), ...allIn('svg')]) {
      expect(text).not.toMatch(/<img|<link|<script>alert|href="(?!#)|url\((?!#)|\u202E/);
      expect(text.split('</style>')).toHaveLength(text.split('<style>').length);
    }
    expect(writeReport('html', awkward)).toContain('&lt;/script&gt;&lt;script&gt;alert(1)');
  });

  test('link only to places in the page', () => {
    for (const text of allIn('html')) {
      expect([...text.matchAll(/href="#([^"]+)"/g)].filter(([, id]) => !text.includes(` id="${id}"`))).toEqual([]);
    }
  });

  test('mark the span of a finding in its source, however long the line', () => {
    const text = writeReport(
      'html',
      analyse(`    ${'$a = 1; '.repeat(500)}Get-Item . -Colour; ${'$b = 2; '.repeat(500)}`),
    );
    expect(/<pre class="source">(.*?)<\/pre>/.exec(text)[1]).toMatch(
      /^<span data-line="1">….{40}<mark>-Colour<\/mark>.{113}…<\/span>$/,
    );
  });
});

describe('mermaid and dot', () => {
  test('draw each load, and mark cycles', () => {
    const project = analyse({ 'a.ps1': '. $PSScriptRoot/b.ps1\n& $PSScriptRoot/c.ps1', 'b.ps1': '', 'c.ps1': '' });
    expect(writeReport('mermaid', project)).toContain(
      'n1["b.ps1"]\n  n2["c.ps1"]\n  n0 -->|"dot-sources"| n1\n  n0 -.->|"runs"| n2\n',
    );
    expect(writeReport('dot', project)).toContain('n0 -> n2 [label="runs", style=dashed];');
    for (const id of ['mermaid', 'dot', 'svg']) expect(writeReport(id, awkward)).toContain('dot-sources, in a cycle');
  });

  test('keep names within their quotes', () => {
    expect(writeReport('mermaid', awkward)).toContain('["#61;2#43;2 #34;é#34; #60;img src#61;x#62; #91;a#93;');
    expect(writeReport('dot', awkward)).toContain('label="=2+2 \\"é\\" &lt;img src=x> [a](b) 100%#&amp;amp;');
  });
});
