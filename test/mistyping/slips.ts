// What a slip of the keyboard brings besides its syntax error. It should bring nothing, and lose no command.
import { createCatalog } from '../../core/catalog/create.ts';
import { Linker } from '../../core/project/linker.ts';
import type { Project, SourceFile } from '../../core/project/project.ts';
import type { Finding } from '../../core/rules/finding.ts';
import { parse } from '../../core/syntax/parse.ts';
import { pick, seeded, type Random } from '../fuzz/random.ts';
import { sourceOf } from '../summarise.ts';

export interface Slip {
  /** Such as "lost }". */
  name: string;
  file: string;
  line: number;
  syntaxErrors: number;
  /** The other errors and warnings that it brings. */
  echoes: Finding[];
  lostCommands: string[];
}

const LOST = ['{', '}', '(', ')', '[', ']', '"', "'", '<#', '#>', '"@', "'@", '$', '='];
const DOUBLED = ['{', '}', ')'];
const EDITS: [name: string, found: RegExp, replacement: string][] = [
  ...LOST.map((mark) => [`lost ${mark}`, patternFor(mark), '']),
  ...DOUBLED.map((mark) => [`doubled ${mark}`, patternFor(mark), mark + mark]),
  ['unfinished line', /(?<=\w) .*/g, ''],
];

/** One slip in each of so many tries, on scripts that parse. A try after which the script still parses is left out. */
export function* slipsIn(
  scripts: readonly Pick<SourceFile, 'path' | 'text'>[],
  seed: number,
  tries: number,
): Generator<Slip> {
  const random = seeded(seed);
  const linker = new Linker({ catalog: createCatalog() });
  const sources = scripts.map(({ path, text }) => sourceOf(path, text));
  const original = linker.link(sources);
  const known = new Set(original.findings.map(identityOf));
  const sound = sources.filter(({ path, text }) => /\.psm?1$/i.test(path) && parse(text).problems.length === 0);
  for (let count = 0; count < tries && sound.length > 0; count++) {
    const source = pick(sound, random);
    const slip = slipIn(source.text, random);
    if (!slip || parse(slip.text).problems.length === 0) continue;
    const { path } = source;
    const project = linker.link(sources.map((each) => (each === source ? sourceOf(path, slip.text) : each)));
    const isSyntaxError = ({ rule }: Finding) => rule === 'syntax-error';
    const left = commandsIn(path, project);
    yield {
      name: slip.name,
      file: path,
      line: project.files.get(path).lines.positionOf(slip.at).line,
      syntaxErrors: project.findings.filter((found) => isSyntaxError(found) && found.file === path).length,
      echoes: project.findings.filter(
        (found) => !isSyntaxError(found) && found.severity !== 'hint' && !known.has(identityOf(found)),
      ),
      lostCommands: commandsIn(path, original).filter((name) => !left.includes(name)),
    };
  }
}

function slipIn(text: string, random: Random): { name: string; at: number; text: string } | undefined {
  const [name, found, replacement] = pick(EDITS, random);
  const places = [...text.matchAll(found)];
  if (places.length === 0) return undefined;
  const { index: at, 0: written } = pick(places, random);
  return { name, at, text: text.slice(0, at) + replacement + text.slice(at + written.length) };
}

function patternFor(mark: string): RegExp {
  return new RegExp(mark.replace(/[{}()[\]$]/, '\\$&'), 'g');
}

function commandsIn(path: string, { files }: Project): string[] {
  return files.get(path).commands.map(({ definition }) => definition.name);
}

/** A message may name a line, which the slip may have moved. */
function identityOf({ file, rule, message }: Finding): string {
  return `${file} ${rule} ${message.replace(/\d+/g, '')}`;
}
