import { closeSync, mkdirSync, mkdtempSync, openSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Workspace } from '../../main/workspace/workspace.ts';

/** Windows has no named pipes in folders, and makes links only for administrators. */
export const onWindows = process.platform === 'win32';

export const DEFINITION = 'function Get-Tide { [CmdletBinding()] param([string] $Harbour) $Harbour }\n';
export const BAD_CALL = 'Get-Tide -Habour Leith\n';

/** A temporary folder with these files, which goes when the test ends. */
export function folderWith(files = {}) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), 'bindscope-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  write(folder, files);
  return folder;
}

export function write(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

/** Opens a file for itself alone, which only Windows can do. Gives the function that lets go. */
export function lock(path) {
  const UV_FS_O_EXLOCK = 0x10000000;
  const descriptor = openSync(path, UV_FS_O_EXLOCK);
  return () => closeSync(descriptor);
}

export async function open(path, options = {}) {
  const workspace = await Workspace.open(path, options);
  onTestFinished(() => workspace.close());
  return workspace;
}

/** As `a.ps1:2 unknown-parameter`. */
export function errorsOf({ project }) {
  return project.findings
    .filter(({ severity }) => severity === 'error')
    .map(({ file, start, rule }) => `${file}:${project.files.get(file).lines.positionOf(start).line} ${rule}`);
}
