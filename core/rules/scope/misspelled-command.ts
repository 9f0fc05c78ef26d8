import { newestSignature, type Catalog } from '../../catalog/catalog.ts';
import type { Project } from '../../project/project.ts';
import { linkToDefinition } from '../../scope/causes.ts';
import type { Stranger } from '../../scope/mishaps.ts';
import type { Signature } from '../../signature/signature.ts';
import type { CallSite } from '../../summary/summary.ts';
import { append, cached } from '../../text/groups.ts';
import { contains } from '../../text/span.ts';
import { abridge } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { parameterMeantBy } from '../shared/parameters.ts';
import { withSpace } from './run-together.ts';

/** In a shorter name or noun, one letter is more often another word than a slip. */
const SHORTEST_NAME = 7;
const SHORTEST_NOUN = 4;
/** The same for a built-in name with one letter changed. */
const SHORTEST_CHANGED = 12;
/** As `Az` and `Aze` are, at the start of a noun. */
const LONGEST_PREFIX = 3;
/** Each unknown name is compared with every known one of about its length. */
const MOST_NAMES = 3000;
const SHORT_VERB = /^(?:get|set|new|add|out|pop|use)$/i;

const KEYWORDS = ['break', 'continue', 'elseif', 'foreach', 'function', 'return', 'switch', 'throw', 'while'];

type Slip = 'swapped' | 'doubled' | 'dropped' | 'added' | 'changed' | 'plural' | 'hyphen';

/** A command whose name is one slip away. */
interface Candidate {
  meant: string;
  slip: Slip;
  /** The project defines it. */
  isOwn: boolean;
}

export const misspelledCommand: Rule = {
  id: 'misspelled-command',
  severity: 'warning',
  help: {
    what: 'Nothing has this name, and a keyword or a command that is in sight is one slip of the finger away. A name that could well belong to a module outside the folder is left alone.',
    why: 'PowerShell finds out only when the line runs, which for error handling and rare branches may be months later.',
    bad: "function Restore-Settings { 'restored' }\nRestore-Setings",
    good: "function Restore-Settings { 'restored' }\nRestore-Settings",
  },
  onProject(project, report) {
    let own: Map<number, string[]> | undefined;
    const slipsByName = new Map<string, Candidate[]>();
    for (const stranger of project.mishaps.strangers) {
      const { file, site, sees } = stranger;
      const { name } = site;
      const at = { start: site.start, end: site.nameEnd };
      const written = site.operator || site.origin ? '' : (project.files.get(file)?.text.slice(at.start, at.end) ?? '');
      const plainly = keywordMeantBy(written) ?? withSpace(written, stranger, project.catalog);
      if (plainly) report(file, { at, message: `Nothing is called ${abridge(written)}. Did you mean ${plainly}?` });
      if (plainly || name === null || name.length < SHORTEST_NAME || !/^[a-z][\w-]*$/i.test(name)) continue;
      if (slipsByName.size >= MOST_NAMES && !slipsByName.has(name)) continue;
      const slips = cached(slipsByName, name, () => [
        ...slipsTo(name, (own ??= ownNames(project))).map((found) => ({ ...found, isOwn: true })),
        ...slipsTo(name, builtInNames(project.catalog)).map((found) => ({ ...found, isOwn: false })),
      ]);
      const likely = slips.find((candidate) => isLikelyMeant(candidate, stranger, project.catalog));
      if (!likely) continue;
      const command = likely.isOwn ? sees(likely.meant.toLowerCase()) : undefined;
      report(file, {
        at,
        message: `Nothing is called ${name}. Did you mean ${likely.meant}?`,
        related: command ? [linkToDefinition(command)] : [],
      });
    }
  },
};

function keywordMeantBy(written: string): string | undefined {
  if (/^(?:elsif|elif)$/i.test(written)) return 'elseif';
  if (written.includes('-')) return undefined;
  return KEYWORDS.find((keyword) => ['swapped', 'doubled'].includes(slipBetween(written.toLowerCase(), keyword) ?? ''));
}

function isLikelyMeant({ meant, slip, isOwn }: Candidate, stranger: Stranger, catalog: Catalog): boolean {
  const { file, site, hasForeignImport, hasUnknownLoad, sees } = stranger;
  // Nobody gives a command such a name on purpose.
  if (hasUnknownLoad && (isOwn || (slip !== 'swapped' && slip !== 'doubled'))) return false;
  const command = isOwn ? sees(meant.toLowerCase()) : undefined;
  if (isOwn && !command) return false;
  // A function is often named after the outside command that it wraps.
  if (command?.file === file && contains(command.definition, site.start) && slip !== 'swapped') return false;
  const isWeak = slip === 'changed' || slip === 'plural';
  if (hasForeignImport && isWeak) return false;
  if (!isOwn && slip === 'changed' && meant.length < SHORTEST_CHANGED) return false;
  // A name that is only like a command's, and is given what that lacks, is some other command.
  const mayBeAnother = hasForeignImport || (isOwn && isWeak);
  return !mayBeAnother || takesNamesOf(site, command?.definition.signature ?? signatureOf(meant, catalog));
}

function signatureOf(name: string, catalog: Catalog): Signature | undefined {
  const command = catalog.command(name);
  return command && newestSignature(command)?.signature;
}

function takesNamesOf(site: CallSite, signature: Signature | undefined): boolean {
  return (
    !signature ||
    signature.open ||
    site.arguments.every(({ kind, name }) => kind !== 'name' || parameterMeantBy(signature, name))
  );
}

function slipsTo(name: string, byLength: ReadonlyMap<number, readonly string[]>): { meant: string; slip: Slip }[] {
  const slips: { meant: string; slip: Slip }[] = [];
  for (const more of [0, 1, -1]) {
    byLength.get(name.length + more)?.forEach((meant) => {
      const slip = slipBetween(name, meant);
      if (slip) slips.push({ meant, slip });
    });
  }
  return slips;
}

/** Undefined unless one edit parts them, of a kind that people make by mistake and not to name something else. */
function slipBetween(written: string, meant: string): Slip | undefined {
  let at = 0;
  while (at < written.length && fold(written, at) === fold(meant, at)) at++;
  let tail = 0;
  const room = Math.min(written.length, meant.length) - at;
  while (tail < room && fold(written, written.length - 1 - tail) === fold(meant, meant.length - 1 - tail)) tail++;
  if (Math.max(written.length, meant.length) - at - tail > 2) return undefined;
  const [typed, wanted] = [written.slice(at, written.length - tail), meant.slice(at, meant.length - tail)];
  if (/\d/.test(typed + wanted)) return undefined;

  const dash = meant.indexOf('-');
  const isInVerb = at < dash;
  // Initials in another order are another name.
  if (typed.length === 2 && /^[A-Z]+$/.test(wanted)) return undefined;
  if (typed.length === 2)
    return typed.toLowerCase() === [...wanted.toLowerCase()].reverse().join('') ? 'swapped' : undefined;
  if (!isInVerb && meant.length - dash - 1 < SHORTEST_NOUN) return undefined;
  // Initials, as in Mount-VHD, are not the start of a longer word such as Vhdx.
  if (tail === 0 && /[A-Z]{3}$/.test(written) && /[a-z]{2}$/.test(meant) && /[a-z]/.test(written)) return undefined;
  // Get-Thing beside a function GetThing is an outside command and its wrapper. The other way round it is a slip.
  if (typed === '-') return undefined;
  if (wanted === '-') return typed === '' || typed === '_' ? 'hyphen' : undefined;
  if (wanted === '' && at === 1 && typed === written[0]) return 'doubled';
  // A capital is a prefix, as in Get-ADUser and Get-AzUser, and so is a very short word. Get is not a slip for Set.
  if (/[A-Z]/.test(typed + wanted) && at > 0) return undefined;
  const endsWord = /^[A-Z]/.test(meant.slice(meant.length - tail));
  if (endsWord && dash >= 0 && !isInVerb && at - dash <= LONGEST_PREFIX) return undefined;
  if (isInVerb && SHORT_VERB.test(written.slice(0, written.indexOf('-')))) return undefined;
  if (wanted === '')
    return typed === written[at - 1] ? 'doubled' : tail === 0 ? (typed === 's' ? 'plural' : undefined) : 'added';
  if (typed === '') return tail === 0 && wanted === 's' ? 'plural' : 'dropped';
  return wanted.length === 1 ? 'changed' : undefined;
}

function fold(text: string, index: number): number {
  return text.charCodeAt(index) | 0x20;
}

function ownNames({ commands }: Project): Map<number, string[]> {
  return byLength(new Set(commands.flatMap(({ definition }) => (definition.kind === 'script' ? [] : definition.name))));
}

const builtIns = new WeakMap<Catalog, Map<number, string[]>>();

function builtInNames(catalog: Catalog): Map<number, string[]> {
  return cached(builtIns, catalog, () => byLength(catalog.names()));
}

function byLength(names: Iterable<string>): Map<number, string[]> {
  const lists = new Map<number, string[]>();
  for (const name of names) append(lists, name.length, name);
  return lists;
}
