// Formulas for the commands and pipelines that people build paths with.
import type { Command, Expression, ScriptBlock, Statement } from '../syntax/tree.ts';
import { countWhile } from '../text/search.ts';
import { filteredByCommand } from './formula-filters.ts';
import { formulaOfProperty } from './formula-members.ts';
import { gatheredFrom, listOfFormulas } from './formula-operators.ts';
import {
  CURRENT,
  HOLE,
  isPathLike,
  ITEM,
  segmentsIn,
  someOfSeveral,
  type Formula,
  type Formulas,
  type PassedPath,
} from './formula.ts';
import { givenWithSplats } from './splats.ts';
import { NEW_OBJECT } from './tables.ts';
import { bareTypeKey, given, memberKey, wellKnownName, type Given, type Shape } from './well-known.ts';

const PATH: Shape = {
  positional: ['path'],
  named: ['literalpath', 'pspath', 'lp'],
  switches: ['raw', 'force', 'relative'],
};
const JOIN_PATH: Shape = { positional: ['path', 'childpath'], named: ['additionalchildpath'], switches: ['resolve'] };
const SPLIT_PATH: Shape = {
  ...PATH,
  switches: ['parent', 'leaf', 'leafbase', 'extension', 'resolve', 'qualifier', 'noqualifier', 'isabsolute'],
};
const GET_CHILD_ITEM: Shape = {
  positional: ['path', 'filter'],
  named: ['literalpath', 'pspath', 'lp', 'include', 'exclude', 'depth'],
  switches: ['recurse', 's', 'file', 'af', 'directory', 'ad', 'force', 'name', 'hidden', 'readonly'],
};
const SELECT_OBJECT: Shape = { positional: ['property'], named: ['expandproperty'], switches: ['unique'] };
const SORT_OBJECT: Shape = { positional: ['property'], switches: ['descending', 'unique', 'casesensitive', 'stable'] };
const MOST_STAGES = 20;

export function formulaOfPipeline(elements: readonly (Command | Expression)[], formulas: Formulas): Formula {
  let formula: Formula | null = null;
  if (elements.length > MOST_STAGES) return HOLE;
  for (const element of elements) {
    formula = element.kind === 'Command' ? formulaOfCommand(element, formula, formulas) : formulas.read(element);
  }
  return formula ?? HOLE;
}

/** What is piped into a command. Null when nothing is. */
export function formulaOfInput(command: Command, formulas: Formulas): Formula | null {
  const elements = command.parent?.kind === 'Pipeline' ? command.parent.elements : [command];
  if (elements[0] === command) return null;
  return elements.length > MOST_STAGES
    ? HOLE
    : formulaOfPipeline(elements.slice(0, elements.indexOf(command)), formulas);
}

function formulaOfCommand(command: Command, input: Formula | null, formulas: Formulas): Formula {
  const name = wellKnownName(command);
  const pathIn = ({ values }: Given<Statement>, otherwise: Formula = HOLE) => {
    const path = values.get('path') ?? values.get('literalpath') ?? values.get('pspath') ?? values.get('lp');
    return path ? formulas.read(path) : (input ?? otherwise);
  };
  switch (name) {
    case 'join-path': {
      // With the parent piped in, a lone positional argument would be taken for it, so people name the child.
      const call = givenWithSplats(command, JOIN_PATH, formulas);
      const more = call.values.get('additionalchildpath');
      const children = [call.values.get('childpath'), ...(more ? [more] : []), ...call.rest];
      return { op: 'join', parts: [pathIn(call), ...children.map(formulas.read).flatMap(segmentsIn)] };
    }
    case 'split-path': {
      const call = givenWithSplats(command, SPLIT_PATH, formulas);
      const has = (flag: string) => call.values.has(flag);
      if (call.splatted || has('qualifier') || has('noqualifier') || has('isabsolute')) return HOLE;
      return {
        op: has('leaf') ? 'leaf' : has('leafbase') ? 'stem' : has('extension') ? 'extension' : 'parent',
        of: pathIn(call),
      };
    }
    case 'resolve-path':
    case 'convert-path':
    case 'get-item':
    case 'get-childitem': {
      const call = givenWithSplats(command, GET_CHILD_ITEM, formulas);
      return call.splatted ? HOLE : listingOf(pathIn(call, CURRENT), call, name !== 'get-childitem', formulas);
    }
    case 'get-location':
      return CURRENT;
    case 'get-content':
      return { op: 'content', of: pathIn(given(command, PATH)) };
    case 'sort-object':
      return input === null ? HOLE : sorted(input, given(command, SORT_OBJECT));
    case 'out-string':
    case 'get-unique':
    case 'tee-object':
      return input ?? HOLE;
    case 'write-output':
      return (
        input ?? listOfFormulas(command.elements.map((e) => (e.kind === 'CommandParameter' ? HOLE : formulas.read(e))))
      );
    case 'select-object':
      return input === null ? HOLE : selected(input, given(command, SELECT_OBJECT), formulas);
    case 'where-object':
      return input === null ? HOLE : filteredByCommand(input, command, (key) => formulaOfProperty(ITEM, key), formulas);
    case 'foreach-object': {
      const { values } = given(command, { positional: ['process'], named: ['membername'] });
      const what = values.get('process') ?? values.get('membername');
      if (what?.kind === 'ScriptBlock') return emittedBy(what, formulas);
      return what && input !== null ? formulaOfProperty(input, memberKey({ member: what })) : HOLE;
    }
    case 'new-object': {
      const { values } = given(command, NEW_OBJECT);
      const type = values.get('typename');
      const isPlace = type?.kind === 'String' && /^(?:file|directory)info$/.test(bareTypeKey(type.value));
      return isPlace ? formulas.read(values.get('argumentlist') ?? values.get('args')) : HOLE;
    }
    case 'get-command':
      return { op: 'code' };
    default:
      if (input !== null) return HOLE;
      return command.name.kind === 'ScriptBlock' && !command.name.paramBlock
        ? emittedBy(command.name, formulas)
        : formulaOfCall(command, formulas);
  }
}

export function pathsPassedBy(command: Command, formulas: Formulas): PassedPath[] {
  const passed: PassedPath[] = [];
  for (const element of command.elements) {
    const node = element.kind === 'CommandParameter' ? element.value : element;
    const value = node && node.kind !== 'ScriptBlock' ? formulas.read(node) : HOLE;
    if (isPathLike(value)) passed.push({ start: element.start, value });
  }
  const input = formulaOfInput(command, formulas);
  if (input !== null && isPathLike(input)) passed.push({ start: -1, value: input });
  return passed;
}

function formulaOfCall(command: Command, formulas: Formulas): Formula {
  const call = formulas.firstCall + countWhile(formulas.outline.all('Command'), ({ start }) => start < command.start);
  return { op: 'output', command: formulas.read(command.name), call, passed: pathsPassedBy(command, formulas) };
}

function emittedBy({ blocks }: ScriptBlock, formulas: Formulas): Formula {
  return gatheredFrom(formulas.outputOf(blocks[0]?.statements ?? []));
}

function listingOf(of: Formula, { values }: Given<Statement>, itself: boolean, formulas: Formulas): Formula {
  const option = (name: string) => (values.has(name) ? formulas.read(values.get(name)) : null);
  const has = (...flags: string[]) => flags.some((flag) => values.has(flag));
  const listing: Formula = {
    op: 'listing',
    of,
    filter: option('filter'),
    include: option('include'),
    exclude: option('exclude'),
    recurse: has('recurse', 's', 'depth'),
    itself,
    relative: has('name'),
    only: has('file', 'af') ? 'files' : has('directory', 'ad') ? 'folders' : null,
  };
  // How far `-Depth` or `-Recurse:$deep` goes is not followed.
  return has('depth') || (values.get('recurse') ?? values.get('s')) ? { op: 'some', of: listing } : listing;
}

/** Only a listing is sorted, and only by its names or paths. Any other list is taken to be in that order already. */
function sorted(input: Formula, call: Given): Formula {
  if (typeof input === 'string') return input;
  if (input.op === 'where' || input.op === 'some') return { ...input, of: sorted(input.of, call) };
  const property = call.values.get('property');
  const key = property ? memberKey({ member: property }) : 'fullname';
  const by = key === 'fullname' ? 'path' : key === 'name' || key === 'basename' ? 'leaf' : undefined;
  const isDescending = call.values.has('descending');
  if (input.op === 'listing' && by) return { ...input, order: { by, isDescending } };
  return by && !isDescending ? input : someOfSeveral(input);
}

function selected(input: Formula, { values }: Given, formulas: Formulas): Formula {
  const of: Formula = ['first', 'last', 'skip', 'index'].some((name) => values.has(name))
    ? { op: 'some', of: input }
    : input;
  const property = values.has('expandproperty') ? formulas.read(values.get('expandproperty')) : null;
  return typeof property === 'string' ? formulaOfProperty(of, property.toLowerCase()) : of;
}
