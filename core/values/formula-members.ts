// Formulas for the properties and .NET methods that people build paths with.
import type { Expression, Invoke, Member, Statement, Variable } from '../syntax/tree.ts';
import { holderOf } from '../syntax/walk.ts';
import { filteredByBlock } from './formula-filters.ts';
import { concatOf, formatOf, gatheredFrom, joinOf, splitOf } from './formula-operators.ts';
import { formulaOfEntry, formulaOfItem } from './formula-tables.ts';
import { CURRENT, HOLE, segmentsIn, type Formula, type Formulas, type ListingFormula } from './formula.ts';
import { bareTypeKey, memberKey, soleCommand, wellKnownName } from './well-known.ts';

type PathPart = 'parent' | 'directory' | 'leaf' | 'stem' | 'extension' | 'resolve';

const PART_BY_PROPERTY = new Map<string, PathPart>([
  ['fullname', 'resolve'],
  ['path', 'resolve'],
  ['providerpath', 'resolve'],
  ['pspath', 'resolve'],
  ['directory', 'parent'],
  ['directoryname', 'parent'],
  ['parent', 'parent'],
  ['psparentpath', 'parent'],
  ['name', 'leaf'],
  ['pschildname', 'leaf'],
  ['basename', 'stem'],
  ['extension', 'extension'],
]);

const PART_BY_METHOD = new Map<string, PathPart>([
  ['getdirectoryname', 'directory'],
  ['getparent', 'directory'],
  ['getfilename', 'leaf'],
  ['getfilenamewithoutextension', 'stem'],
  ['getextension', 'extension'],
  ['getfullpath', 'resolve'],
]);

const MOST_MENTIONS = 100;
const OWN_MODULE =
  /^(?:executioncontext\.sessionstate|myinvocation\.mycommand\.scriptblock)\.module\.(modulebase|path)$/;

export function formulaOfMember(node: Member, formulas: Formulas): Formula {
  const property = memberKey(node);
  if (node.isStatic) {
    if (property === 'currentdirectory') return CURRENT;
    return property.endsWith('directoryseparatorchar') ? '/' : HOLE;
  }
  const own = ownLocation(node, formulas);
  if (own !== undefined) return own;
  if (property === '')
    return formulas.tables.behind(node.target) ? formulaOfItem(node.target, node.member, formulas) : HOLE;
  const entry = formulaOfEntry(node.target, property, formulas) ?? HOLE;
  if (entry !== HOLE) return entry;
  if (property === 'scriptblock') return { op: 'code' };
  return formulaOfProperty(formulas.read(node.target), property);
}

/** A property of a file or folder. */
export function formulaOfProperty(of: Formula, property: string): Formula {
  const op = PART_BY_PROPERTY.get(property);
  return op && of !== HOLE ? { op, of } : HOLE;
}

export function formulaOfMethod(node: Invoke, formulas: Formulas): Formula {
  const method = memberKey(node);
  if (node.target.kind === 'TypeLiteral') {
    return formulaOfStatic(bareTypeKey(node.target.type), method, node.arguments, formulas);
  }
  const [first, second] = node.arguments;
  const target = () => formulas.read(node.target);
  switch (method) {
    case 'tostring':
    case 'getnewclosure':
      return first ? HOLE : target();
    case 'trim': {
      const text = target();
      // A slash more or less at the start of a path's later part changes nothing.
      if (first) return node.arguments.every(isSeparator) ? { op: 'trim', of: text, characters: '\\/' } : HOLE;
      return typeof text === 'string' ? text.trim() : text;
    }
    case 'substring': {
      const length = second && formulas.sourceOf(second);
      const seeksSeparator =
        length?.kind === 'Invoke' && memberKey(length) === 'lastindexof' && length.arguments.every(isSeparator);
      return seeksSeparator && formulas.read(first) === '0' ? { op: 'directory', of: target() } : HOLE;
    }
    case 'split':
      return first && !second ? splitOf(target(), formulas.read(first)) : HOLE;
    case 'tolower':
    case 'tolowerinvariant':
      return { op: 'lower', of: target() };
    case 'trimend': {
      const characters = node.arguments.map(charactersIn);
      if (characters.includes(undefined)) return HOLE;
      return first ? { op: 'trim', of: target(), characters: characters.join('') } : target();
    }
    case 'replace':
      if (node.arguments.length > 2) return HOLE;
      return { op: 'replace', of: target(), pattern: formulas.read(first), by: formulas.read(second), isRegex: false };
    case 'where':
      return filteredByBlock(target(), second ? undefined : first, formulas);
    case 'foreach':
      return first?.kind === 'ScriptBlock' ? gatheredFrom(formulas.outputOf(first.blocks[0]?.statements ?? [])) : HOLE;
    case 'getfiles':
    case 'enumeratefiles':
      return listingOf(target(), node.arguments, 'files', formulas);
    case 'getdirectories':
    case 'enumeratedirectories':
      return listingOf(target(), node.arguments, 'folders', formulas);
    case 'getfilesysteminfos':
      return listingOf(target(), node.arguments, null, formulas);
    case 'getresolvedpspathfrompspath':
    case 'getresolvedproviderpathfrompspath':
    case 'getunresolvedproviderpathfrompspath':
      return { op: 'resolve', of: formulas.read(first) };
    case 'newscriptblock':
      return codeIn(formulas.read(first));
    default:
      return HOLE;
  }
}

function isSeparator(node: Expression): boolean {
  return /^[\\/]+$/.test(charactersIn(node) ?? '');
}

/** Those of `'\'`, `[char[]]'\/'` or `[IO.Path]::DirectorySeparatorChar`. */
function charactersIn(node: Expression): string | undefined {
  if (node.kind === 'Cast') return charactersIn(node.operand);
  if (node.kind === 'Member') return memberKey(node).endsWith('directoryseparatorchar') ? '\\/' : undefined;
  return node.kind === 'String' ? node.value : undefined;
}

/** The script block made from a text. */
export function codeIn(text: Formula): Formula {
  return typeof text !== 'string' && (text.op === 'content' || text.op === 'block') ? text : { op: 'code' };
}

function formulaOfStatic(type: string, method: string, parts: Expression[], formulas: Formulas): Formula {
  const first = formulas.read(parts[0]);
  switch (`${type}.${method}`) {
    case 'path.combine':
    case 'path.join':
      return { op: 'join', parts: parts.map(formulas.read).flatMap(segmentsIn) };
    case 'string.join':
      return joinOf(parts.slice(1).map(formulas.read).flatMap(segmentsIn), first);
    case 'string.concat':
      return concatOf(parts.map(formulas.read).flatMap(segmentsIn));
    case 'string.format': {
      const items = parts.slice(1).map(formulas.read).flatMap(segmentsIn);
      return formatOf(first, (index) => items[index] ?? HOLE);
    }
    case 'path.changeextension': {
      const extension = formulas.read(parts[1]);
      if (typeof extension !== 'string') return HOLE;
      return { op: 'replace', of: first, pattern: '\\.[^./\\\\]*$', by: extension.replace(/^\.?/, '.'), isRegex: true };
    }
    case 'directory.getfiles':
    case 'directory.enumeratefiles':
      return listingOf(first, parts.slice(1), 'files', formulas);
    case 'directory.getdirectories':
    case 'directory.enumeratedirectories':
      return listingOf(first, parts.slice(1), 'folders', formulas);
    case 'directory.getfilesystementries':
      return listingOf(first, parts.slice(1), null, formulas);
    case 'directory.getcurrentdirectory':
      return CURRENT;
    case 'fileinfo.new':
    case 'directoryinfo.new':
      return first;
    case 'file.readalltext':
      return { op: 'content', of: first };
    case 'scriptblock.create':
      return codeIn(first);
    default: {
      const op = type === 'path' || type === 'directory' ? PART_BY_METHOD.get(method) : undefined;
      return op ? { op, of: first } : HOLE;
    }
  }
}

function listingOf(
  of: Formula,
  [filter, depth]: Expression[],
  only: ListingFormula['only'],
  formulas: Formulas,
): ListingFormula {
  const option = depth?.kind === 'Member' ? depth.member : depth;
  const recurse = /^(?:alldirectories|1)$/i.test(String(formulas.read(option)));
  return {
    op: 'listing',
    of,
    filter: filter ? formulas.read(filter) : null,
    include: null,
    exclude: null,
    recurse,
    itself: false,
    relative: false,
    only,
  };
}

/** The ways in which a script asks where it is: `$MyInvocation.MyCommand.Path` and its kin. */
function ownLocation(node: Member, formulas: Formulas): Formula | undefined {
  const chain = chainOf(node, formulas, 0);
  if (/^myinvocation\.(?:mycommand\.(?:path|definition|source|scriptblock\.file)|invocationname)$/.test(chain)) {
    return formulas.path;
  }
  if (chain === 'myinvocation.mycommand.name') return { op: 'leaf', of: formulas.path };
  // These name the caller's file, which is this one where a helper such as Get-ScriptDirectory asks.
  if (chain === 'myinvocation.scriptname' || chain === 'myinvocation.pscommandpath') return formulas.path;
  if (chain === 'myinvocation.psscriptroot') return formulas.folder;
  const property = formulas.path.toLowerCase().endsWith('.psm1') ? OWN_MODULE.exec(chain)?.[1] : undefined;
  return property && (property === 'path' ? formulas.path : formulas.folder);
}

function chainOf(node: Statement, formulas: Formulas, depth: number): string {
  if (depth > 5) return '';
  const source = formulas.sourceOf(node);
  if (source.kind === 'Variable') return mayHoldInvocation(source, formulas) ? 'myinvocation' : source.key;
  if (source.kind === 'Member') {
    return `${chainOf(source.target, formulas, depth + 1)}.${memberKey(source)}`.replace(
      'myinvocation.value',
      'myinvocation',
    );
  }
  const command = soleCommand(source);
  const asks = command && wellKnownName(command) === 'get-variable';
  return asks && command.elements.some((e) => e.kind === 'String' && /^myinvocation$/i.test(e.value))
    ? 'myinvocation'
    : '';
}

/** A script that may be packed into a program takes its host's `$HostInvocation` if there is one, and else its own. */
function mayHoldInvocation({ key }: Variable, { outline }: Formulas): boolean {
  const mentions = outline.mentions('hostinvocation').length > 0 ? outline.mentions('myinvocation') : [];
  return mentions.length <= MOST_MENTIONS && mentions.some((mention) => holderOf(mention)?.key === key);
}
