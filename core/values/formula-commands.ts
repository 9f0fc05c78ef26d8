// Formulas for the commands and pipelines that people build paths with.
import type { Command, Expression, ScriptBlock, Statement, Variable } from '../syntax/tree.ts';
import { closest } from '../syntax/walk.ts';
import { countWhile } from '../text/search.ts';
import { formulaOfProperty } from './formula-members.ts';
import { gatheredFrom } from './formula-operators.ts';
import {
  CURRENT,
  eachOf,
  HOLE,
  isPathLike,
  ITEM,
  segmentsIn,
  type Formula,
  type Formulas,
  type PassedPath,
} from './formula.ts';
import { givenWithSplats } from './splats.ts';
import { NEW_OBJECT } from './tables.ts';
import {
  bareTypeKey,
  commandTaking,
  given,
  memberKey,
  unwrap,
  wellKnownName,
  type Given,
  type Shape,
} from './well-known.ts';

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
const MOST_STAGES = 20;
const COMPARISON = /^-?i?(not|n(?=e$))?(like|match|eq?)$/;

export function formulaOfPipeline(elements: readonly (Command | Expression)[], formulas: Formulas): Formula {
  let formula: Formula | null = null;
  if (elements.length > MOST_STAGES) return HOLE;
  for (const element of elements) {
    formula = element.kind === 'Command' ? formulaOfCommand(element, formula, formulas) : formulas.read(element);
  }
  return formula ?? HOLE;
}

/** `$_` in the block of `ForEach-Object`, `Where-Object` or `.ForEach()`, or in `| . { process { … } }`. */
export function formulaOfPipedItem(variable: Variable, formulas: Formulas): Formula {
  const block = closest(variable, 'ScriptBlock');
  if (block?.parent?.kind === 'Invoke' && memberKey(block.parent) === 'foreach') {
    return eachOf(formulas.read(block.parent.target));
  }
  const command = block && commandTaking(block);
  if (!command || command.parent?.kind !== 'Pipeline') return HOLE;
  const name = wellKnownName(command);
  if (name === 'where-object') return ITEM;
  const isEach =
    name === 'foreach-object' || (command.name === block && closest(variable, 'NamedBlock')?.name === 'process');
  return isEach ? eachOf(formulaOfInput(command, formulas) ?? HOLE) : HOLE;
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
      const call = given(command, SPLIT_PATH);
      const has = (flag: string) => call.values.has(flag);
      if (has('qualifier') || has('noqualifier') || has('isabsolute')) return HOLE;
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
    case 'out-string':
    case 'get-unique':
    case 'tee-object':
      return input ?? HOLE;
    case 'select-object':
      return input === null ? HOLE : selected(input, given(command, SELECT_OBJECT), formulas);
    case 'where-object':
      return input === null ? HOLE : filtered(input, command, formulas);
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

function selected(input: Formula, { values }: Given, formulas: Formulas): Formula {
  const of: Formula = ['first', 'last', 'skip', 'index'].some((name) => values.has(name))
    ? { op: 'some', of: input }
    : input;
  const property = values.has('expandproperty') ? formulas.read(values.get('expandproperty')) : null;
  return typeof property === 'string' ? formulaOfProperty(of, property.toLowerCase()) : of;
}

function filtered(of: Formula, { elements }: Command, formulas: Formulas): Formula {
  const [first, operator, pattern] = elements.filter((e) => e.kind !== 'CommandParameter' || !/^[pfv]/i.test(e.name));
  if (first?.kind === 'ScriptBlock') {
    const statements = first.blocks[0]?.statements ?? [];
    return statements[0] && statements.length === 1 ? tested(of, statements[0], false, formulas) : { op: 'some', of };
  }
  if (first?.kind !== 'String' || operator?.kind !== 'CommandParameter' || pattern?.kind === 'CommandParameter') {
    return { op: 'some', of };
  }
  return compared(of, formulaOfProperty(ITEM, first.value.toLowerCase()), operator.name, formulas.read(pattern), false);
}

function tested(of: Formula, test: Statement, negated: boolean, formulas: Formulas): Formula {
  const node = unwrap(test);
  if (node.kind === 'Unary' && node.operator === '-not') {
    return tested(of, node.operand, !negated, formulas);
  }
  if (node.kind === 'Binary' && node.operator === '-and' && !negated) {
    return tested(tested(of, node.left, false, formulas), node.right, false, formulas);
  }
  if (node.kind === 'Binary')
    return compared(of, formulas.read(node.left), node.operator, formulas.read(node.right), negated);
  if (node.kind === 'Invoke' && node.arguments.length === 1) {
    const text = formulas.read(node.arguments[0]);
    const wildcards = { contains: ['*', text, '*'], endswith: ['*', text], startswith: [text, '*'] };
    const parts = new Map(Object.entries(wildcards)).get(memberKey(node));
    if (parts) return compared(of, formulas.read(node.target), 'like', { op: 'concat', parts }, negated);
  }
  // Folders are never loaded, so whether they are left out makes no difference.
  return node.kind === 'Member' && memberKey(node) === 'psiscontainer' && negated ? of : { op: 'some', of };
}

export function compared(of: Formula, test: Formula, operator: string, pattern: Formula, negated: boolean): Formula {
  const [, not, word] = COMPARISON.exec(operator.toLowerCase()) ?? [];
  if (!word || test === HOLE) return { op: 'some', of };
  const by = word === 'like' || word === 'match' ? word : 'eq';
  return { op: 'where', of, test, pattern, by, negated: negated !== (not !== undefined) };
}
