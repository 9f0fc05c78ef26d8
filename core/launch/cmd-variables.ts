// What cmd.exe puts in place of `%…%`.
import type { Span } from '../text/span.ts';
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

export interface Environment {
  /** By lower-case name. A variable that is not here is unknown. */
  values: Map<string, Letter[]>;
  /** The batch file's name, or null on a command line, where `%1` and `%%` mean nothing. */
  fileName: string | null;
  /** `!name!` expands too. */
  isDelayed: boolean;
}

const IN_FILE = /%%(?:~[a-z]*)?[a-z](?![a-z\d])|%%|%\*|%(?:~[fdpnxsatz]*)?\d|%[^%]+%|%|![^!\s"]+!/gi;
const ON_LINE = /%[^%\s]+%/g;

export function expandVariables(line: readonly Letter[], environment: Environment): Letter[] {
  const expanded: Letter[][] = [];
  let length = 0;
  let from = 0;
  for (const { 0: written, index } of plainText(line).matchAll(environment.fileName === null ? ON_LINE : IN_FILE)) {
    if (written.startsWith('!') && !environment.isDelayed) continue;
    const at = spanOfAll(line.slice(index, index + written.length));
    const value = length < MOST_LETTERS ? expansionOf(written, at, environment) : [holeAt(at, 'list')];
    expanded.push(line.slice(from, index), value);
    length += value.length;
    from = index + written.length;
  }
  return [...expanded.flat(), ...line.slice(from)];
}

function expansionOf(written: string, at: Span, { values, fileName }: Environment): Letter[] {
  if (written === '%') return [];
  if (written === '%%') return lettersFor('%', at);
  if (written === '%*') return [holeAt(at, 'list')];
  if (/^%(~[a-z]*)?0$/i.test(written)) return ownPath(written.slice(2, -1).toLowerCase(), at, fileName ?? '');
  if (written.startsWith('%%') || /\d$/.test(written)) return [holeAt(at, 'value')];
  const name = written.slice(1, -1);
  const value = values.get(name.toLowerCase());
  if (value) return movedTo(value, at);
  // `%DIR:~0,-1%` is the usual way to drop the backslash after `%~dp0`.
  const whole = name.endsWith(':~0,-1') ? values.get(name.slice(0, name.indexOf(':')).toLowerCase()) : undefined;
  return whole?.at(-1)?.hole === null ? movedTo(whole.slice(0, -1), at) : [holeAt(at, kindOfVariable(name))];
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
