// Runs the analysis on the commit before each fix in real-bugs.tsv, and says which of those bugs it finds.
//
//   npm run real-bugs -- CLONES [RULE | COMMIT]…
//
// CLONES is a folder with a git clone of each repository, under the repository's name. Nothing in them is run.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { kindOf } from '../../core/summary/file-kinds.ts';
import { Workspace } from '../../main/workspace/workspace.ts';
import { runTool } from './tool.ts';

/** It measures, and has no goal to miss. */
async function main(): Promise<boolean> {
  const [clones, ...wanted] = process.argv.slice(2);
  if (!clones) throw new Error('Name the folder that holds the clones.');

  const bugs = readFileSync(new URL('real-bugs.tsv', import.meta.url), 'utf8')
    .trim()
    .split('\n')
    .slice(1)
    .map((row) => row.split('\t'))
    .filter(([, fix, , , rule]) => wanted.length === 0 || wanted.some((word) => word === rule || fix.startsWith(word)));

  if (bugs.length === 0) throw new Error(`No bug has the rule or commit ${wanted.join(' or ')}.`);

  let caught = 0;
  for (const [repository, fix, file, lines, rule] of bugs) {
    const rules = await rulesFoundBefore(join(clones, basename(repository)), fix, file, lines);
    if (rules.includes(rule)) caught++;
    const others = rules.includes(rule) || rules.length === 0 ? '' : ` (found ${rules.join(', ')})`;
    console.log(`${rules.includes(rule) ? 'caught' : 'MISSED'} ${rule} ${repository} ${fix} ${file}:${lines}${others}`);
  }
  console.log(`${caught} of ${bugs.length} caught (${Math.round((100 * caught) / bugs.length)}%)`);
  return true;
}

/** `lines` is a line, a range such as 4-9, or "any". */
async function rulesFoundBefore(clone: string, fix: string, file: string, lines: string): Promise<string[]> {
  if (!existsSync(clone)) throw new Error(`There is no clone at ${clone}.`);
  const scratch = mkdtempSync(join(tmpdir(), 'bindscope-bugs-'));
  try {
    const folder = join(scratch, basename(clone));
    extract(clone, `${fix}^`, folder);
    const workspace = await Workspace.open(folder);
    const { findings, files } = workspace.project;
    await workspace.close();
    const [first, last = first] = lines === 'any' ? [1, Infinity] : lines.split('-').map(Number);
    const found = findings.filter((finding) => {
      const line = finding.file === file ? files.get(file).lines.positionOf(finding.start).line : 0;
      return line >= first && line <= last;
    });
    return [...new Set(found.map(({ rule }) => rule))];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** Writes the scripts of a commit, and an empty file for each of its other files, which a clone may lack. */
function extract(clone: string, commit: string, folder: string): void {
  const git = (args: string[], input = '') =>
    execFileSync('git', ['-C', clone, ...args], { input, maxBuffer: 2 ** 30 });
  const entries = [...String(git(['ls-tree', '-rz', commit])).matchAll(/100\d+ blob (\w+)\t([^\0]+)/g)];
  const scripts = entries.filter(([, , path]) => kindOf(path));
  const blobs = git(['cat-file', '--batch'], scripts.map(([, id]) => id).join('\n'));
  let at = 0;
  for (const [, , path] of entries) {
    let content = Buffer.alloc(0);
    if (kindOf(path)) {
      const start = blobs.indexOf('\n', at) + 1;
      const size = Number(blobs.toString('latin1', at, start).split(' ')[2] ?? -1);
      content = blobs.subarray(start, start + size);
      at = start + size + 1;
    }
    if (path.split('/').includes('..')) continue;
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

await runTool(main);
