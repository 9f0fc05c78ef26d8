// npm run bench:limits -- [--of check|queries|screens] [NAME]…
// Works on hostile folders at half size and at full size, to show how time and memory grow. It times `check`, the slowest
// of the window's queries and the reports, or the slowest screen in a browser. Exits 1 if one crashed or hung.
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { installed } from '../../main/system/installation.ts';
import { bin } from '../../package.json';
import { HOSTILE_FOLDERS, hostileFolder } from './hostile-folders.ts';
import { timedWithUsage } from './measure.ts';

const LONGEST_MILLISECONDS = 120_000;
const HEAP = '--max-old-space-size=1024';
const MEASURES = { check, queries, screens };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { of: { type: 'string', default: 'check' } },
});
if (!Object.hasOwn(MEASURES, values.of) || !positionals.every((name) => HOSTILE_FOLDERS.includes(name))) {
  console.error(`Usage: npm run bench:limits -- [--of ${Object.keys(MEASURES).join('|')}] [NAME]…`);
  console.error(`The names are ${HOSTILE_FOLDERS.join(', ')}.`);
  process.exit(2);
}

for (const name of positionals.length > 0 ? positionals : HOSTILE_FOLDERS) {
  try {
    const [half, full] = [0.5, 1].map((share) => inFolder(hostileFolder(name, share), MEASURES[values.of]));
    console.log(`${name}: ${full}; at half size ${half}`);
  } catch (error) {
    console.log(`${name}: ${error.message.trim().split('\n').at(-1)}`);
    process.exitCode = 1;
  }
}

function check(folder: string): string {
  const run = timedWithUsage([HEAP, installed(bin.bindscope), 'check', folder], LONGEST_MILLISECONDS);
  return `${seconds(run)}, ${Math.round(run.megabytes)} MB`;
}

function queries(folder: string): string {
  const { slowest, megabytes } = slowestIn('time-queries.ts', folder);
  return `${slowest}, ${Math.round(megabytes)} MB`;
}

function screens(folder: string): string {
  return slowestIn('time-screens.ts', folder).slowest;
}

function slowestIn(script: string, folder: string): { slowest: string; megabytes: number } {
  const path = fileURLToPath(new URL(script, import.meta.url));
  const { printed, megabytes } = timedWithUsage([HEAP, '--import', 'tsx', path, folder], LONGEST_MILLISECONDS);
  const [slowest] = JSON.parse(printed).sort((a, b) => b.milliseconds - a.milliseconds);
  return { slowest: `${seconds(slowest)} for ${slowest.stop}`, megabytes };
}

function seconds({ milliseconds }: { milliseconds: number }): string {
  return `${(milliseconds / 1000).toFixed(1)} s`;
}

function inFolder<Result>(files: Record<string, string | Buffer>, measure: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'bindscope-limits-'));
  try {
    for (const [path, text] of Object.entries(files)) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    return measure(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
