import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ANALYSIS_ARGUMENTS } from '../../../../contract/analysis.ts';
import { EVERY_OPEN_FINDING } from '../../../../contract/views/findings.ts';
import { LOAD_KINDS } from '../../../../contract/views/scope.ts';
import { createService } from '../../../../main/workspace/service/service.ts';
import { Session } from '../../../../main/workspace/service/session.ts';
import { Workspace } from '../../../../main/workspace/workspace.ts';
import { NURSERY } from '../../../nursery.ts';
import { folderWith } from '../../folders.ts';

const TOP = { from: 0, count: 200, selected: '', folded: [] };

async function open(path) {
  const told = [];
  const session = new Session((status) => told.push(status));
  const status = await session.open(path);
  if (status.phase === 'ready') onTestFinished(() => session.workspace.close());
  return { service: createService(session), status, told };
}

async function serviceOn(files = NURSERY) {
  return (await open(folderWith(files))).service;
}

const idOf = (service, name, file = '') => service.search(name).find(({ detail }) => detail.includes(file)).id;
const itemsOf = ({ rows }) => rows.flatMap(({ item }) => item ?? []);
const typed = (text, commandId = '') => ({ text, at: null, commandId });

describe('opening', () => {
  test('tells of each step, then of the result', async () => {
    const { service, status, told } = await open(folderWith(NURSERY));
    const steps = new Set(told.map(({ phase, progress }) => progress?.step ?? phase));
    expect([...steps].slice(-3)).toEqual(['reading', 'linking', 'ready']);
    expect(status).toMatchObject({ totals: { files: Object.keys(NURSERY).length }, targets: '5.1 and 7' });
    expect(Object.keys(service).sort()).toEqual(Object.keys(ANALYSIS_ARGUMENTS).sort());
  });

  test("a folder that can't be watched has that as a problem, which outlasts a change", async () => {
    const watch = vi.spyOn(Workspace.prototype, 'watch').mockImplementation(async ({ onError }) => onError('no room.'));
    onTestFinished(() => watch.mockRestore());
    const { service, status, told } = await open(folderWith({ 'a.ps1': '' }));
    const problems = ['Changes on disk may not show: no room.'];
    expect(status).toMatchObject({ phase: 'ready', problems });
    await service.saveBaseline();
    expect(told.at(-1)).toMatchObject({ revision: status.revision + 1, problems });
  });

  test('a file on which a thread died is among the faults', async () => {
    const crash = { rule: null, file: 'a.ps1', message: 'the thread that analysed it stopped' };
    const crashes = vi.spyOn(Workspace.prototype, 'crashes', 'get').mockReturnValue([crash]);
    onTestFinished(() => crashes.mockRestore());
    expect(JSON.stringify((await serviceOn({ 'a.ps1': '' })).overview().crashes)).toContain(crash.message);
  });

  test('an empty folder has the assumed targets', async () =>
    expect((await open(folderWith())).status.targets).toBe('5.1 and 7'));

  test('a path that is not there fails with its cause, and leaves nothing open', async () => {
    const { service, status } = await open(join(folderWith(), 'absent'));
    expect(status).toMatchObject({
      phase: 'failed',
      message: expect.stringContaining('absent'),
    });
    expect(() => service.overview()).toThrow('No folder is open.');
  });
});

test('findings are listed by file whatever its case, as the files are', async () => {
  const service = await serviceOn({ 'AWS.ps1': 'Get-Date -Nope', 'Active.ps1': 'Get-Date -Nope' });
  const { rows } = service.findings(EVERY_OPEN_FINDING, 'file', TOP);
  expect(rows.flatMap(({ label }) => label ?? [])).toEqual(['Active.ps1', 'AWS.ps1']);
});

describe('commands', () => {
  test('are listed by module and file, without files that only hold functions', async () => {
    const { rows } = (await serviceOn()).commands({ search: '', source: 'project' }, TOP);
    const names = rows.map((row) => row.label ?? row.item.name);
    expect(names.slice(0, 5)).toEqual(['Beds', 'Start-Watering', 'Beds · private', 'Open-Tap', 'Scripts']);
    expect(names).toContain('morning.ps1');
    expect(names).not.toContain('tools.ps1');
  });

  test("a command's findings are those in it and at calls to it, not those in a block that it is given", async () => {
    const service = await serviceOn({ 'a.ps1': '1 | ForEach-Object { Get-Date -Nope }\nGet-Item -Nope' });
    const lines = (name) =>
      itemsOf(
        service.findings(
          { ...EVERY_OPEN_FINDING, command: idOf(service, name), rule: 'unknown-parameter' },
          'file',
          TOP,
        ),
      ).map(({ line }) => line);
    expect([lines('ForEach-Object'), lines('Get-Date'), lines('Get-Item')]).toEqual([[], [1], [2]]);
  });

  test('a call to a definition that is only assumed says so', async () => {
    const service = await serviceOn({
      'a.ps1': '. (Get-Content list.txt)\nGet-Rake -Size 2',
      'shed.ps1': 'function Get-Rake($Size) {}',
    });
    const id = idOf(service, 'Get-Rake');
    expect(service.command(id).assumed).toBe(1);
    expect(itemsOf(service.calls({ id, direction: 'callers', set: '' }, TOP))).toMatchObject([
      { line: 2, assumed: true },
    ]);
    expect(service.explainAt({ file: 'a.ps1', line: 2, column: 3 }).target).toMatchObject({ id, assumed: true });
  });

  test('what starts a call leads back to the same command, whatever its name', async () => {
    const service = await serviceOn({
      "Tom's jobs/run me.ps1": 'param($Name) $Name',
      'a.ps1': 'function Get-Date($Own) {}\nfunction __proto__($A) {}',
      'b.ps1': 'function Write-Log($First) {}\nWrite-Log 1',
      'c.ps1': 'function Write-Log($Second) {}\nWrite-Log 1',
    });
    const own = service.commands({ search: '', source: 'project' }, TOP).rows.filter(({ item }) => item);
    expect(own.length).toBeGreaterThan(5);
    for (const id of [...own.map(({ key }) => key), '/Get-Date']) {
      expect(service.explainTyped(typed(service.command(id).callName, id)).target?.id).toBe(id);
    }
  });
});

describe('calls', () => {
  test('one from a file with CRLF has its spans in the text that the window gets', async () => {
    const { text, explanation, at } = (await serviceOn()).explainAt({ file: 'report.ps1', line: 5, column: 7 });
    expect(text).toBe('Get-ChildItem -Path . `\n    -Recursive');
    expect(text.slice(explanation.at.start, explanation.at.end)).toBe('-Recursive');
    expect(at).toMatchObject({ line: 4, column: 1, endLine: 5 });
  });

  test('the innermost one at the cursor is explained', async () => {
    const line = 'Join-Path (Get-Location) x | ForEach-Object { $n = 1 }';
    const service = await serviceOn({ 'a.ps1': line });
    const nameAt = (text) => service.explainAt({ file: 'a.ps1', line: 1, column: line.indexOf(text) + 1 })?.target.name;
    expect(['Location', 'x |', '$n'].map(nameAt)).toEqual(['Get-Location', 'Join-Path', undefined]);
  });

  test('a dash that ends a typed call is not held against it', async () => {
    const service = await serviceOn();
    const outcomeOf = (text) => service.explainTyped(typed(text)).explanation.outcome;
    expect(['Start-Watering -Row 1 -', 'Start-Watering -Row 1 - '].map(outcomeOf)).toEqual(['binds', 'fails']);
  });

  test('the examples of a command all differ', async () => {
    const service = await serviceOn({ 'a.ps1': 'function Get-Hoe($Size) {}\nGet-Hoe 1\nGet-Hoe 1\nGet-Hoe 2' });
    expect(service.exampleCalls(idOf(service, 'Get-Hoe')).map(({ text }) => text)).toEqual(['Get-Hoe 1', 'Get-Hoe 2']);
  });

  test('a command is completed wherever one can start', async () => {
    const service = await serviceOn();
    for (const text of ['start-wat', '1 | start-wat', '$a = 1; start-wat', 'Get-Date -Date (start-wat']) {
      const { start, options } = service.complete(typed(text), text.length);
      expect([text.slice(start), options[0].text]).toEqual(['start-wat', 'Start-Watering']);
    }
    expect(service.complete(typed("Get-Date -Format 'a | start-wat'"), 31).options).toEqual([]);
  });
});

test('a file is found by a path that has spaces in it', async () => {
  const service = await serviceOn({ 'night jobs/run me.ps1': '' });
  expect(service.search('night jobs\\run me.ps1:3')).toMatchObject([
    { at: { file: 'night jobs/run me.ps1', line: 3 } },
  ]);
});

test('what is not in the project is null, and no path reaches the disk', async () => {
  const service = await serviceOn();
  for (const name of ['../x.ps1', '__proto__', '']) {
    const answers = [
      service.source(name),
      service.fileFacts(name),
      service.command(name),
      service.finding(name),
      service.visibility(name, 1, 'x'),
    ];
    expect(answers).toEqual([null, null, null, null, null]);
  }
});

test("a report's file name has nothing in it that a path would read", async () => {
  const service = await serviceOn({ 'a.ps1': 'function ../up:down {}' });
  expect(service.report({ format: 'json', of: { kind: 'command', id: idOf(service, 'up:down') } }).fileName).toBe(
    '.._up_down.json',
  );
});

test('a long chain of loads is drawn downwards, and a wide fan across', async () => {
  const request = { expanded: [], focus: null, kinds: [...LOAD_KINDS], hideExternal: true };
  const numbers = [1, 2, 3, 4, 5, 6, 7];
  const load = (n) => `. $PSScriptRoot/step-number-${n}.ps1\n`;
  const filesOf = (textOf) => Object.fromEntries([0, ...numbers].map((n) => [`step-number-${n}.ps1`, textOf(n)]));
  const chain = (await serviceOn(filesOf((n) => (n < 7 ? load(n + 1) : '')))).graph(request);
  const fan = (await serviceOn(filesOf((n) => (n === 0 ? numbers.map(load).join('') : '')))).graph(request);
  expect(new Set(chain.nodes.map(({ x }) => x)).size).toBe(1);
  expect(new Set(chain.nodes.map(({ y }) => y)).size).toBe(8);
  expect(new Set(fan.nodes.map(({ x }) => x)).size).toBe(2);
});
