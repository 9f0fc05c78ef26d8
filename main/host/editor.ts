import { win32 } from 'node:path';
import { EDITOR_IDS, EDITOR_NAMES, type EditorId, type Preferences } from '../../contract/host.ts';
import { listOf } from '../../core/text/words.ts';
import { InputError } from '../system/errors.ts';
import { findOnPath, windowsProgram, type Machine } from '../system/programs.ts';

interface Destination {
  /** Absolute, so that no editor can take it for an option. */
  path: string;
  line: number;
  column: number;
}

interface Editor {
  /** Its program, from a folder of programs. The `.cmd` on PATH would need a shell, which would read the path as code. */
  windows: string;
  /** From /Applications/NAME.app. A Mac app does not get the PATH of a terminal. */
  mac?: string;
  args(destination: Destination): string[];
}

const withColons = ({ path, line, column }: Destination) => `${path}:${line}:${column}`;
const codeFamily = (windows: string, macCommand: string): Editor => ({
  windows,
  mac: `Contents/Resources/app/bin/${macCommand}`,
  args: (destination) => ['--goto', withColons(destination)],
});

const EDITORS: Record<EditorId, Editor> = {
  code: codeFamily('Microsoft VS Code\\Code.exe', 'code'),
  'code-insiders': codeFamily('Microsoft VS Code Insiders\\Code - Insiders.exe', 'code'),
  codium: codeFamily('VSCodium\\VSCodium.exe', 'codium'),
  cursor: codeFamily('cursor\\Cursor.exe', 'cursor'),
  subl: {
    windows: 'Sublime Text\\subl.exe',
    mac: 'Contents/SharedSupport/bin/subl',
    args: (destination) => [withColons(destination)],
  },
  'notepad++': {
    windows: 'Notepad++\\notepad++.exe',
    args: ({ path, line, column }) => [`-n${line}`, `-c${column}`, path],
  },
};

/**
 * The program and arguments that open a file at a line. It is never left to the system to open the file, since the
 * default action for a script may be to run it.
 */
export function editorCommand(
  choice: Preferences['editor'],
  destination: Destination,
  machine: Machine,
): [string, string[]] {
  const wanted = choice === 'auto' ? EDITOR_IDS : [choice];
  for (const id of wanted) {
    const program = candidates(id, machine).find((path) => path && machine.isFile(path));
    if (program) return [program, EDITORS[id].args(destination)];
  }
  if (choice === 'auto' && machine.platform === 'darwin') return ['/usr/bin/open', ['-e', destination.path]];
  if (choice === 'auto' && machine.platform === 'win32') {
    return [windowsProgram('notepad.exe', machine), [destination.path]];
  }
  const names = wanted.map((id) => EDITOR_NAMES[id]);
  throw new InputError(`No editor was found. Install ${listOf(names, 'or')}, or put its command on PATH.`);
}

function candidates(id: EditorId, machine: Machine): (string | undefined)[] {
  const { platform, env } = machine;
  const editor = EDITORS[id];
  if (platform !== 'win32') {
    return [
      findOnPath(id, machine),
      platform === 'darwin' && editor.mac ? `/Applications/${EDITOR_NAMES[id]}.app/${editor.mac}` : undefined,
    ];
  }
  const shim = findOnPath(`${id}.cmd`, machine);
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
