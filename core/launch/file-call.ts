// A -File launch, written as the call that binds in the same way.
import type { Launch } from './host.ts';
import { HOLE, before, joinedWithSpaces, lettersFor, textOf, type Letter, type Word } from './letters.ts';
import { quoted, unknownArguments, unknownValue } from './quoting.ts';

/** `-Name`, `--Name` or `-Name:value`. */
const NAME = /^([-\u2013-\u2015]{1,2})([\p{L}_?][\p{L}\p{N}_?=-]*)(:|$)/u;

/** Null when what stands in the path's place is no script. */
export function fileCall(launch: Launch): Letter[] | null {
  const [path, ...words] = launch.words;
  if (!/\.ps1$|\ufffc$/i.test(textOf(path.letters))) return null;
  const written = words.map((word, index) => argumentFor(launch, word, words[index - 1]));
  // A name with a colon and nothing after it is dropped.
  if (/^\S+:$/.test(textOf(written.at(-1) ?? []))) written.pop();
  return joinedWithSpaces([
    lettersFor('&', before(path)),
    quoted(pathFrom(launch.directory, path), path),
    ...joinLists(written),
  ]);
}

/** Whether the word names a parameter and leaves its value to the next. */
export function isLoneName(word: Word | undefined): boolean {
  const text = textOf(word?.letters ?? []);
  return NAME.exec(text)?.[0] === text;
}

/**
 * A name before a list of unknown arguments may be a switch or may take the first of them. Attaching an unknown value
 * to it fits both.
 */
export function joinLists(written: readonly Letter[][]): Letter[][] {
  return written.map((letters, index) => {
    const last = letters.at(-1);
    const text = textOf(letters);
    if (!last || NAME.exec(text)?.[0] !== text || !textOf(written[index + 1] ?? []).startsWith('@outer:'))
      return letters;
    const end = { start: last.end, end: last.end };
    return [...letters, ...lettersFor(text.endsWith(':') ? '' : ':', end), ...unknownValue(end)];
  });
}

/** Unlike a call, -File finds a bare name in the current directory. */
function pathFrom(directory: Letter[] | null, path: Word): Letter[] {
  const text = textOf(path.letters);
  if (/^([\\/~\ufffc]|[a-z]+:)/i.test(text)) return path.letters;
  const start = before(path);
  if (directory)
    return [...directory.map((letter) => ({ ...letter, ...start })), ...lettersFor('/', start), ...path.letters];
  return /^\.\.?[\\/]/.test(text) ? path.letters : [...lettersFor('./', start), ...path.letters];
}

function argumentFor({ host }: Launch, word: Word, previous: Word | undefined): Letter[] {
  const { letters } = word;
  const text = textOf(letters);
  const [head, dashes = '', , colon] = NAME.exec(text) ?? [];
  if (head === undefined) return isOneValue(word, text, previous) ? quoted(letters, word) : unknownArguments(word);

  const name = letters.slice(dashes.length - 1, head.length);
  const value = letters.slice(head.length);
  const [first] = value;
  if (!colon || !first) return name;
  const at = { start: first.start, end: word.end };
  const boolean = host === 'pwsh' ? /^\$?(true|false)$/i.exec(textOf(value))?.[1] : undefined;
  if (boolean) return [...name, ...lettersFor(`$${boolean}`, at)];
  return [...name, ...(/^\$?\ufffc$/.test(textOf(value)) ? unknownValue(at) : quoted(value, at))];
}

function isOneValue({ letters, isQuoted }: Word, text: string, previous: Word | undefined): boolean {
  if (/^[-\u2013-\u2015]([^\d.]|$)/.test(text)) return text === '-';
  if (!text.startsWith(HOLE) || letters[0]?.hole?.kind === 'folder') return true;
  const holes = letters.flatMap(({ hole }) => hole ?? []);
  if (holes.some(({ kind }) => kind === 'list')) return isQuoted && isLoneName(previous);
  return isQuoted || holes.length < letters.length || isLoneName(previous);
}
