// What cmd.exe puts in place of `%…%`.
import type { Span } from '../text/span.ts';
import type { BatchDirectory } from './batch-directory.ts';
import type { BatchVariables } from './batch-variables.ts';
import {
  holeAt,
  kindOfVariable,
  lettersFor,
  MOST_LETTERS,
  movedTo,
  plainText,
  spanOfAll,
  type Letter,
} from './letters.ts';

/** What a batch file gives a meaning to. */
export interface Batch {
  variables: BatchVariables;
  directory: BatchDirectory;
  fileName: string;
  /** `!name!` expands too. */
  isDelayed: boolean;
  /** The characters that its `for` loops declare, as in `for %%# in`. */
  loopVariables: ReadonlySet<string>;
}

/** A lone letter after `%%` need not be declared, since `for /f` adds those after its own. */
const IN_FILE = /%%~[a-z]*[\d#$@?]|%%~[a-z]+|%%[a-z](?![a-z\d])|%%|%\*|%(?:~[fdpnxsatz]*)?\d|%[^%]+%|%|![^!\s"]+!/gi;
const PATH_LOOP = /^\s*@?for %%(\w) in \("([^"*?]+)"\) do (set "?\w+=)%%~f\1("?)\s*$/di;
const MOST_IN_PATH_LOOP = 300;
const ON_LINE = /%[^%\s]+%/g;

/** Without a batch file it is a command line, where `%1` and `%%` mean nothing and no variable is known. */
export function expandVariables(line: readonly Letter[], batch?: Batch): Letter[] {
  const text = plainText(line);
  const expanded: Letter[][] = [];
  let length = 0;
  let from = 0;
  for (const { 0: match, index } of text.matchAll(batch ? IN_FILE : ON_LINE)) {
    if (match.startsWith('!') && !batch?.isDelayed) continue;
    const isLoopVariable = match === '%%' && batch?.loopVariables.has(text.charAt(index + 2));
    const written = isLoopVariable ? text.slice(index, index + 3) : match;
    const at = spanOfAll(line.slice(index, index + written.length));
    const value = length < MOST_LETTERS ? expansionOf(written, at, batch) : [holeAt(at, 'list')];
    expanded.push(line.slice(from, index), value);
    length += value.length;
    from = index + written.length;
  }
  return [...expanded.flat(), ...line.slice(from)];
}

function expansionOf(written: string, at: Span, batch: Batch | undefined): Letter[] {
  const name = written.slice(1, -1).toLowerCase();
  const unknown = [holeAt(at, kindOfVariable(name))];
  if (!batch) return unknown;
  if (written === '%') return [];
  if (written === '%%') return lettersFor('%', at);
  if (written === '%*') return [holeAt(at, 'list')];
  if (/^%(~[a-z]*)?0$/i.test(written)) return ownPath(name.slice(1), at, batch.fileName);
  if (written.startsWith('%%') || /\d$/.test(written)) return [holeAt(at, 'value')];
  const { values, changing } = batch.variables;
  // It is expanded when its command runs, so after the rest of its line or an earlier turn of its loop.
  if (written.startsWith('!') && changing.has(name)) return unknown;
  const value = name === 'cd' && !changing.has(name) ? folderIn(batch.directory) : values.get(name);
  if (value) return movedTo(value, at);
  // `%DIR:~0,-1%` is the usual way to drop the backslash after `%~dp0`.
  const whole = name.endsWith(':~0,-1') ? values.get(name.slice(0, name.indexOf(':'))) : undefined;
  return whole?.at(-1)?.hole === null ? movedTo(whole.slice(0, -1), at) : unknown;
}

/** Only one that starts at the file's own keeps its meaning after the next `cd`. */
function folderIn({ current }: BatchDirectory): Letter[] | undefined {
  if (current?.[0]?.hole?.kind !== 'folder') return undefined;
  return current.at(-1)?.char === '\\' ? current.slice(0, -1) : current;
}

/** `for %%I in ("PATH") do set "NAME=%%~fI"` is how a batch file gets a full path. It is read as the plain `set`. */
export function withoutPathLoop(line: Letter[]): Letter[] {
  const [, , path, head, tail] = (line.length <= MOST_IN_PATH_LOOP && PATH_LOOP.exec(plainText(line))?.indices) || [];
  return path && head && tail ? [head, path, tail].flatMap((part) => line.slice(...part)) : line;
}

/** `%~dp0` and its kin: d and p give the folder, n the name and x the extension. */
function ownPath(modifiers: string, at: Span, fileName: string): Letter[] {
  const parts = /[dpnx]/.test(modifiers) ? modifiers : 'dpnx';
  const dot = fileName.lastIndexOf('.');
  if (/[atz]/.test(modifiers) || (parts.includes('d') && !parts.includes('p')) || (/[nx]/.test(parts) && dot < 0)) {
    return [holeAt(at, 'value')];
  }
  const name = (parts.includes('n') ? fileName.slice(0, dot) : '') + (parts.includes('x') ? fileName.slice(dot) : '');
  return parts.includes('p') ? [holeAt(at, 'folder'), ...lettersFor(`\\${name}`, at)] : lettersFor(name, at);
}
