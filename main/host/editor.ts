import { win32 } from 'node:path';
import type { Preferences } from '../../contract/host.ts';
import { listOf } from '../../core/text/words.ts';
import { InputError } from '../system/errors.ts';
import { findOnPath, type Machine } from '../system/programs.ts';

export interface Spot {
  /** Absolute, so that no editor can take it for an option. */
  path: string;
  line: number;
  column: number;
}

interface Editor {
  name: string;
  /** Its program, from a folder of programs. The `.cmd` on PATH would need a shell, which would read the path as code. */
  windows: string;
  /** From /Applications. A Mac app does not get the PATH of a terminal. */
  mac?: string;
  args(spot: Spot): string[];
}

const place = ({ path, line, column }: Spot) => `${path}:${line}:${column}`;
const codeFamily = (name: string, windows: string, command: string): Editor => ({
  name,
  windows,
  mac: `${name}.app/Contents/Resources/app/bin/${command}`,
  args: (spot) => ['--goto', place(spot)],
});

/** By command, in order of preference. */
const EDITORS: Record<Exclude<Preferences['editor'], 'auto'>, Editor> = {
  code: codeFamily('Visual Studio Code', 'Microsoft VS Code\\Code.exe', 'code'),
  'code-insiders': codeFamily(
    'Visual Studio Code - Insiders',
    'Microsoft VS Code Insiders\\Code - Insiders.exe',
    'code',
  ),
  codium: codeFamily('VSCodium', 'VSCodium\\VSCodium.exe', 'codium'),
  cursor: codeFamily('Cursor', 'cursor\\Cursor.exe', 'cursor'),
  subl: {
    name: 'Sublime Text',
    windows: 'Sublime Text\\subl.exe',
    mac: 'Sublime Text.app/Contents/SharedSupport/bin/subl',
    args: (spot) => [place(spot)],
  },
  'notepad++': {
    name: 'Notepad++',
    windows: 'Notepad++\\notepad++.exe',
    args: ({ path, line, column }) => [`-n${line}`, `-c${column}`, path],
  },
};

/**
 * The program and arguments that open a file at a line. It is never left to the system to open the file, since the
 * default action for a script may be to run it.
 */
export function editorCommand(choice: Preferences['editor'], spot: Spot, machine: Machine): [string, string[]] {
  const wanted = Object.entries(EDITORS).filter(([command]) => choice === 'auto' || choice === command);
  for (const [command, editor] of wanted) {
    const program = candidates(command, editor, machine).find((path) => path && machine.isFile(path));
    if (program) return [program, editor.args(spot)];
  }
  if (choice === 'auto' && machine.platform === 'darwin') return ['/usr/bin/open', ['-e', spot.path]];
  if (choice === 'auto' && machine.platform === 'win32') {
    return [win32.join(machine.env.SystemRoot ?? 'C:\\Windows', 'System32', 'notepad.exe'), [spot.path]];
  }
  const names = wanted.map(([, { name }]) => name);
  throw new InputError(`No editor was found. Install ${listOf(names, 'or')}, or put its command on PATH.`);
}

function candidates(command: string, editor: Editor, machine: Machine): (string | undefined)[] {
  const { platform, env } = machine;
  if (platform !== 'win32') {
    return [
      findOnPath(command, machine),
      platform === 'darwin' && editor.mac ? `/Applications/${editor.mac}` : undefined,
    ];
  }
  const shim = findOnPath(`${command}.cmd`, machine);
  const folders = [
    env.LOCALAPPDATA && win32.join(env.LOCALAPPDATA, 'Programs'),
    env.ProgramFiles,
    env['ProgramFiles(x86)'],
  ];
  return [
    shim && win32.join(shim, '..', '..', win32.basename(editor.windows)),
    findOnPath(win32.basename(editor.windows), machine),
    ...folders.map((folder) => folder && win32.join(folder, editor.windows)),
  ];
}
