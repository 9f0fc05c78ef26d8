// A -File launch, written as the call that binds in the same way.
import type { Launch } from './host.ts';
import { before, HOLE_LETTER, joinedWithSpaces, lettersFor, plainText, type Letter, type Word } from './letters.ts';
import { closeNamesBeforeLists, isLoneName, PARAMETER_NAME } from './parameter-names.ts';
import { quoted, unknownArguments, unknownValue } from './quoting.ts';

/** Null when what stands in the path's place is no script. */
export function fileCall(launch: Launch): Letter[] | null {
  const [path, ...words] = launch.words;
  const call = callOf(path, launch.directory);
  if (!call) return null;
  const written = words.map((word, index) => argumentFor(launch, word, words[index - 1]));
  // A name with a colon and nothing after it is dropped.
  if (/^\S+:$/.test(plainText(written.at(-1) ?? []))) written.pop();
  return joinedWithSpaces([call, ...closeNamesBeforeLists(written)]);
}

/** `& "path"`, or null for a path that is no script's. */
export function callOf(path: Word, directory: Letter[] | null): Letter[] | null {
  if (!/\.ps1$|\ufffc$/i.test(plainText(path.letters))) return null;
  return joinedWithSpaces([lettersFor('&', before(path)), quoted(pathFrom(directory, path), path)]);
}

/** Unlike a call, -File finds a bare name in the current directory. */
function pathFrom(directory: Letter[] | null, path: Word): Letter[] {
  const text = plainText(path.letters);
  if (/^([\\/~\ufffc]|[a-z]+:)/i.test(text)) return path.letters;
  const start = before(path);
  if (directory)
    return [...directory.map((letter) => ({ ...letter, ...start })), ...lettersFor('/', start), ...path.letters];
  return /^\.\.?[\\/]/.test(text) ? path.letters : [...lettersFor('./', start), ...path.letters];
}

function argumentFor({ host }: Launch, word: Word, previous: Word | undefined): Letter[] {
  const { letters } = word;
  const text = plainText(letters);
  const [head, dashes = '', , colon] = PARAMETER_NAME.exec(text) ?? [];
  if (head === undefined) return isOneValue(word, text, previous) ? quoted(letters, word) : unknownArguments(word);

  const name = letters.slice(dashes.length - 1, head.length);
  const value = letters.slice(head.length);
  const [first] = value;
  if (!colon || !first) return name;
  const at = { start: first.start, end: word.end };
  const boolean = host !== 'powershell' ? /^\$?(true|false)$/i.exec(plainText(value))?.[1] : undefined;
  if (boolean) return [...name, ...lettersFor(`$${boolean}`, at)];
  return [...name, ...(/^\$?\ufffc$/.test(plainText(value)) ? unknownValue(at) : quoted(value, at))];
}

function isOneValue({ letters, isQuoted }: Word, text: string, previous: Word | undefined): boolean {
  if (/^[-\u2013-\u2015]([^\d.]|$)/.test(text)) return text === '-';
  const holes = letters.flatMap(({ hole }) => hole ?? []);
  const hasList = holes.some(({ kind }) => kind === 'list');
  if (hasList && !isQuoted) return false;
  if (!text.startsWith(HOLE_LETTER) || letters[0]?.hole?.kind === 'folder') return true;
  if (hasList) return isLoneName(previous);
  return isQuoted || holes.length < letters.length || isLoneName(previous);
}
