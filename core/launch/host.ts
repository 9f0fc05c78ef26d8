// How powershell.exe and pwsh read their own arguments.
import type { Expression } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';
import { HOLE_LETTER, plainText, type Letter, type Word } from './letters.ts';
import { splitCommandLine } from './split.ts';

export type Host = 'powershell' | 'pwsh';

/** A line that starts PowerShell to run something. */
export interface Launch {
  at: Span;
  /** Null where the program is chosen at run time, and only its options show it to be one of the two. */
  host: Host | null;
  mode: 'file' | 'command' | 'encoded';
  /** Neither -File nor -Command was written, so the host's default decided the mode. */
  isImplied: boolean;
  /** The script and its arguments, or the code. Never empty. */
  words: [Word, ...Word[]];
  /** Where a relative path starts, if the launcher changes that. */
  directory: Letter[] | null;
  /** In a script, the expressions that the arguments were made from. */
  inputs: Expression[];
}

export type Origin = Pick<Launch, 'at' | 'directory' | 'inputs'>;

type Role = Launch['mode'] | 'first-is-command' | 'switch' | 'valued' | 'directory' | 'runs-nothing';

/** A bar marks the shortest prefix that is accepted. The first option that fits wins. */
const OPTIONS: Record<Host | 'both', [role: Role, names: string][]> = {
  both: [
    ['file', 'f|ile'],
    ['command', 'c|ommand'],
    ['valued', 'ex|ecutionpolicy ep| w|indowstyle o|utputformat of| if| config|urationname encodeda|rguments ea|'],
    ['encoded', 'e|ncodedcommand ec|'],
    ['switch', 'nop|rofile nol|ogo noni|nteractive noe|xit sta| mta|'],
    ['runs-nothing', 'h|elp ?|'],
  ],
  powershell: [['valued', 'v|ersion i|nputformat psc|onsolefile']],
  pwsh: [
    ['first-is-command', 'commandwithargs| cwa|'],
    ['switch', 'i|nteractive l|ogin noprofileloadtime|'],
    ['valued', 'inp|utformat settings|file cus|tompipename configurationfile|'],
    ['directory', 'wo|rkingdirectory wd|'],
    ['runs-nothing', 'v|ersion'],
  ],
};

/** No other program has one of these before `-File` or `-Command`. */
const TELLING_OPTION = /^[-/](?:nop(?:rofile)?|noni(?:nteractive)?|noexit|executionpolicy|ep|windowstyle)$/i;

/** Most files start no PowerShell, and this spares reading them closely. */
export function mayNameHost(text: string): boolean {
  return /powershell|pwsh/i.test(text);
}

/** Which PowerShell a program's name or path means, if either. */
export function hostNamed(program: string): Host | undefined {
  const name = /(?:^|[\\/\ufffc])(powershell|pwsh)(?:-preview)?(?:\.exe)?$/i.exec(
    program.slice(-'/powershell-preview.exe'.length),
  )?.[1];
  return name?.toLowerCase() as Host | undefined;
}

/** Its name is worked out at run time. */
export function isUnknownProgram(program: string): boolean {
  return program.endsWith(HOLE_LETTER);
}

/** For arguments that are still one line of text. */
export function launchesInHostArguments(host: Host | null, line: readonly Letter[], origin: Origin): Launch[] {
  // The two read a doubled quote differently.
  if (host === null && plainText(line).includes('""')) return [];
  return launchesInWords(host, splitCommandLine(line, host === 'powershell'), origin);
}

/** One, or none when the host runs nothing or what it runs can't be told. */
export function launchesInWords(host: Host | null, words: readonly Word[], origin: Origin): Launch[] {
  let { directory } = origin;
  const launch = (mode: Launch['mode'], isImplied: boolean, [first, ...rest]: readonly Word[]): Launch[] =>
    first && plainText(first.letters) !== '-'
      ? [{ ...origin, directory, host, mode, isImplied, words: [first, ...rest] }]
      : [];

  const texts = words.map((word) => plainText(word.letters));
  // An unknown word before -File or -Command is taken for an option.
  const lastMode = texts.findLastIndex((text) => /^[-/](f|file|c|command)$/i.test(text));
  let isHost = host !== null;
  for (let index = 0; index < words.length; index++) {
    const text = texts[index] ?? '';
    const role = roleOf(host ?? 'pwsh', text);
    isHost ||= TELLING_OPTION.test(text);
    if (role === 'directory') directory = words[++index]?.letters ?? null;
    else if (role === 'valued') index++;
    else if (role === 'switch' || (text === HOLE_LETTER && index < lastMode)) continue;
    else if (!isHost) return [];
    else if (role === 'file' || role === 'command') return launch(role, false, words.slice(index + 1));
    else if (role === 'encoded') return launch(role, false, words.slice(index + 1, index + 2));
    else if (role === 'first-is-command') return launch('command', false, words.slice(index + 1, index + 2));
    else if (role || !host || /^[-\u2013-\u2015]/.test(text) || isList(words[index])) return [];
    else return launch(host === 'pwsh' ? 'file' : 'command', true, words.slice(index));
  }
  return [];
}

function isList(word: Word | undefined): boolean {
  return word?.letters.length === 1 && word.letters[0]?.hole?.kind === 'list';
}

function roleOf(host: Host, word: string): Role | undefined {
  const written = /^(?:--|[-/\u2013-\u2015])([a-z?]+)$/i.exec(word)?.[1]?.toLowerCase();
  if (!written) return undefined;
  const fits = (name: string): boolean =>
    written.length >= name.indexOf('|') && name.replace('|', '').startsWith(written);
  return [...OPTIONS.both, ...OPTIONS[host]].find(([, names]) => names.split(' ').some(fits))?.[0];
}
