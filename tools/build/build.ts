// Builds dist/. With --cli, the command line alone; with --if-stale, only if a source is newer than the last whole build.
import { copyFileSync, existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { bundle, COMMAND_LINE, HOSTS } from './bundles.ts';
import { saveBytecode } from './bytecode.ts';
import { LICENCES, writeLicences } from './licences.ts';

const SOURCES = ['core', 'contract', 'main', 'renderer', 'tools/build', 'package.json', 'package-lock.json'];

const { values } = parseArgs({ options: { cli: { type: 'boolean' }, 'if-stale': { type: 'boolean' } } });
if (values.cli) await buildCommandLine();
else if (!values['if-stale'] || isStale()) await buildAll();

async function buildCommandLine(): Promise<string[]> {
  // V8 would take bytecode for its own if the new bundle were only of the same length.
  for (const name of existsSync('dist') ? readdirSync('dist') : []) {
    if (name.endsWith('.bytecode')) rmSync(join('dist', name));
  }
  const inputs = await bundle(COMMAND_LINE, 'dist');
  await saveBytecode('dist');
  return inputs;
}

async function buildAll(): Promise<void> {
  console.error('Building Bindscope…');
  rmSync('dist', { recursive: true, force: true });
  const { buildWindow } = await import('./window.ts');
  const inputs = [await buildCommandLine(), await bundle(HOSTS, 'dist'), await buildWindow('dist/window')];
  copyFileSync('packaging/icon.png', 'dist/icon.png');
  // Written last, so it also marks a whole build.
  writeLicences(inputs.flat());
}

function isStale(): boolean {
  const built = statSync(LICENCES, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const isNewer = (path: string): boolean => {
    const stats = statSync(path);
    return (
      stats.mtimeMs > built || (stats.isDirectory() && readdirSync(path).some((name) => isNewer(join(path, name))))
    );
  };
  return SOURCES.some(isNewer);
}
