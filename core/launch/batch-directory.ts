// The working folder of a batch file, as its lines change it.
import type { Span } from '../text/span.ts';
import { firstWord } from './cmd-commands.ts';
import { MOST_IN_LINE, type CmdCommand } from './cmd-line.ts';
import { HOLE_LETTER, holeAt, lettersFor, plainText, spanOfAll, type Letter } from './letters.ts';

/** Null is the folder that the file was started in. */
type Directory = Letter[] | null;

export class BatchDirectory {
  current: Directory = null;
  readonly #saved: Record<'pushd' | 'setlocal', Directory[]> = { pushd: [], setlocal: [] };
  readonly #visited = new Set<string>();

  follow({ letters, isConditional }: CmdCommand): void {
    const name = /^(?:cd|chdir|pushd|popd|setlocal|endlocal)(?![^\s./\\])/i.exec(plainText(letters))?.[0].toLowerCase();
    if (!name) return;
    if (name === 'pushd' || name === 'setlocal') this.#saved[name].push(this.current);
    if (name === 'setlocal') return;
    const saved = name === 'popd' ? this.#saved.pushd : name === 'endlocal' ? this.#saved.setlocal : undefined;
    const next = saved ? saved.at(-1) : this.#namedBy(letters.slice(name.length));
    if (!isConditional) saved?.pop();
    if (next === undefined || next === this.current) return;
    const key = keyOf(next);
    if (key !== undefined) this.#visited.add(key);
    this.current = isConditional && key !== keyOf(this.current) ? unknownAt(spanOfAll(letters)) : next;
  }

  /** A jump may come from any folder that the file has been in. */
  passLabel(at: Span): void {
    if (this.#visited.size > 1) this.current = unknownAt(at);
  }

  #namedBy(rest: readonly Letter[]): Letter[] | undefined {
    const first = firstWord(rest);
    const { text, letters } = /^\/d$/i.test(first.text) ? firstWord(first.rest) : first;
    if (text === '') return undefined;
    const at = spanOfAll(letters);
    const from = this.current ?? lettersFor('.', at);
    const path = /^([\\/\ufffc]|[a-z]:)/i.test(text) ? letters : [...from, ...lettersFor('/', at), ...letters];
    return path.length > MOST_IN_LINE ? unknownAt(at) : path;
  }
}

function unknownAt(at: Span): Letter[] {
  return [holeAt(at, 'value')];
}

/** For comparing known folders. A file is taken to be started in its own. */
function keyOf(directory: Directory): string | undefined {
  if (!directory) return HOLE_LETTER;
  const isKnown = directory.every(({ hole }) => !hole || hole.kind === 'folder');
  return isKnown ? plainText(directory).replace(/\\\.?$/, '') : undefined;
}
