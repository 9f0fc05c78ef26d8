// npm run bench -- FOLDER [--runs N] [--only check,copies,start,save]
// Measures the built program beside PowerShell's own parser. It runs none of the folder's code, and edits only copies.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { table } from '../../main/cli/print/table.ts';
import { installed } from '../../main/system/installation.ts';
import { bin } from '../../package.json';
import { findPowerShell, NO_POWERSHELL } from '../oracle/powershell.ts';
import { inTurns, median, timed, timedWithUsage } from './measure.ts';
import { timeSaves } from './saving.ts';

const PROGRAM = installed(bin.bindscope);
const PARSER = fileURLToPath(new URL('Measure-Parser.ps1', import.meta.url));

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { runs: { type: 'string', default: '5' }, only: { type: 'string', default: 'check,copies,start,save' } },
});
const runs = Number(values.runs);
if (positionals.length !== 1 || !(runs >= 1)) {
  console.error('Usage: npm run bench -- FOLDER [--runs N] [--only check,copies,start,save]');
  process.exit(2);
}
const folder = resolve(process.env.INIT_CWD ?? '.', positionals[0]);
const wants = (part: string) => values.only.split(',').includes(part);
const rows = [['what', 'measured', 'at most', '']];
const scratch = mkdtempSync(join(tmpdir(), 'bindscope-bench-'));

try {
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}. Medians of ${runs} runs.`,
  );
  if (wants('check') || wants('copies')) {
    const once = measureCheck();
    if (wants('copies')) measureCopies(once);
  }
  if (wants('start')) measureStart();
  if (wants('save')) await measureSaves();
  console.log(['', ...table(rows.map((row) => row.map((text) => ({ text }))))].join('\n'));
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

function measureCheck(): number {
  const pwsh = findPowerShell();
  if (!pwsh) console.log(`${NO_POWERSHELL} Its parser is not measured.`);
  const parse = () => timed(pwsh, ['-NoLogo', '-NoProfile', '-NonInteractive', '-File', PARSER, folder]);
  const [ours, theirs] = inTurns(runs, () => check(folder), ...(pwsh ? [parse] : []));
  const time = medianOf(ours, 'milliseconds');
  console.log(`check: ${ours[0].printed.split('\n').at(-1)}`);
  add('check, whole process, every rule', time, 'ms');
  add('  processor time', medianOf(ours, 'cpuMilliseconds'), 'ms');
  add('  peak memory', Math.max(...ours.map(({ megabytes }) => megabytes)), 'MB', 500);
  if (theirs) {
    add(`PowerShell's parser alone, ${theirs[0].printed} files`, medianOf(theirs, 'milliseconds'), 'ms');
    add('  check against it', time / medianOf(theirs, 'milliseconds'), '×', 0.5);
  }
  return time;
}

function measureCopies(once: number): void {
  for (let copy = 0; copy < 10; copy++) copyTo(join(scratch, 'ten', String(copy)));
  const results = Array.from({ length: Math.min(runs, 3) }, () => check(join(scratch, 'ten')));
  console.log(`ten copies: ${results[0].printed.split('\n').at(-1)}`);
  add(`ten copies in one folder, ${results.length} runs`, medianOf(results, 'milliseconds'), 'ms');
  add('  against one', medianOf(results, 'milliseconds') / once, '×', 10);
  add('  peak memory', Math.max(...results.map(({ megabytes }) => megabytes)), 'MB', 2500);
}

function measureStart(): void {
  const small = join(scratch, 'small');
  mkdirSync(small);
  writeFileSync(join(scratch, 'empty.cjs'), '');
  writeFileSync(
    join(small, 'a.ps1'),
    'function Get-Log([string] $Path) { Get-Content $Path -Tail 5 }\nGet-Log -Path a.txt\n',
  );
  const node =
    (...args: string[]) =>
    () =>
      timed(process.execPath, args);
  const results = inTurns(runs * 4, node(PROGRAM, 'check', small), node(join(scratch, 'empty.cjs')));
  const [ours, empty] = results.map((each) => medianOf(each, 'milliseconds'));
  add(`check on one small file, ${runs * 4} runs`, ours, 'ms');
  add('an empty Node', empty, 'ms');
  add('  check against it', ours / empty, '×', 4);
}

async function measureSaves(): Promise<void> {
  const times = await timeSaves(PROGRAM, copyTo(join(scratch, 'edited')));
  add(`a saved file to fresh findings, ${times.length} files`, median(times), 'ms', 200);
  add('  the slowest', Math.max(...times), 'ms');
}

function check(path: string) {
  return timedWithUsage([PROGRAM, 'check', path, '--hints', '--no-settings', '--no-baseline']);
}

function copyTo(parent: string): string {
  const copy = join(parent, basename(folder));
  cpSync(folder, copy, { recursive: true, filter: (path) => basename(path) !== '.git' });
  return copy;
}

function medianOf(results: object[], key: string): number {
  return median(results.map((result) => result[key]));
}

function add(what: string, value: number, unit: string, limit?: number): void {
  const shown = (number: number) => (unit === '×' ? `${number.toFixed(2)}×` : `${Math.round(number)} ${unit}`);
  rows.push([what, shown(value), ...(limit ? [shown(limit), value <= limit ? 'met' : 'MISSED'] : [])]);
}
