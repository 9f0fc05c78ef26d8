// What the item commands do to names, on the drives `function:` and `alias:`.
import type { Command, Statement } from '../syntax/tree.ts';
import { commaItems } from '../syntax/walk.ts';
import type { Reach } from '../text/prefixes.ts';
import { spanOf } from '../text/span.ts';
import { HOLE, isKnownText, type Formula, type Formulas } from '../values/formula.ts';
import { itemArguments } from '../values/splats.ts';
import { openingText } from '../values/well-known.ts';
import type { Action } from './plan.ts';

type Drive = 'function' | 'alias';

const DRIVE = /^(function|alias):[\\/]?/i;

export function settingItem(command: Command, formulas: Formulas): Action[] {
  const { path: written, name, value } = itemArguments(command, formulas);
  return pathsOnDrives(written, formulas).map(({ drive, path }) => {
    const names = namesOf([path, name], formulas);
    // Where the rest of the name is not known, this still tells which scope gets it.
    const reach = /^\w+:[\\/]?global:/i.test(openingText(formulas.sourceOf(path))) ? 'global' : 'local';
    return defining(drive, names, drive === 'alias' ? formulas.read(value) : HOLE, command, reach);
  });
}

export function removingItem(command: Command, formulas: Formulas): Action[] {
  return pathsOnDrives(itemArguments(command, formulas).path, formulas).map(({ drive, path }) => ({
    do: 'remove',
    what: drive,
    names: namesOf([path], formulas),
    ...spanOf(command),
  }));
}

/** The new name exists afterwards. What it stands for is not followed. */
export function duplicatingItem(command: Command, formulas: Formulas): Action[] {
  const { path, value } = itemArguments(command, formulas);
  const paths = value ? pathsOnDrives(path, formulas) : [];
  return paths.map(({ drive }) => defining(drive, namesOf([value], formulas), HOLE, command));
}

function defining(drive: Drive, names: Formula, target: Formula, command: Command, reach: Reach = 'local'): Action {
  const step = { names, reach, ...spanOf(command) };
  return drive === 'function' ? { do: 'conjure', ...step } : { do: 'alias', target, ...step };
}

function pathsOnDrives(written: Statement | null | undefined, formulas: Formulas): { drive: Drive; path: Statement }[] {
  const paths = written ? commaItems(written) : [];
  return paths.flatMap((path) => {
    const drive = DRIVE.exec(openingText(formulas.sourceOf(path)))?.[1]?.toLowerCase();
    return drive === 'function' || drive === 'alias' ? { drive, path } : [];
  });
}

/** The parts joined, without the drive. */
function namesOf(parts: (Statement | null | undefined)[], formulas: Formulas): Formula {
  const pieces = parts.flatMap((part) => (part ? formulas.read(part) : []));
  if (pieces.every(isKnownText)) return pieces.join('').replace(DRIVE, '');
  return { op: 'replace', of: { op: 'concat', parts: pieces }, pattern: DRIVE.source, by: '', isRegex: true };
}
