// An index of one tree, so that nothing else needs to search it.
import { closest } from '../syntax/walk.ts';
import { append } from '../text/groups.ts';
import type {
  Command,
  CommandParameter,
  FunctionDefinition,
  Node,
  NodesByKind,
  ParsedFile,
  ScriptBlock,
  Variable,
} from '../syntax/tree.ts';
import { countWhile } from '../text/search.ts';
import { wellKnownName } from '../values/well-known.ts';

/** A file's top level, a function, a method or a script block. */
export interface Body {
  /** Its place in `Outline.bodies`. */
  index: number;
  node: ScriptBlock;
  parent: Body | null;
  children: Body[];
  /** Set for the body of a function or filter. */
  definition: FunctionDefinition | null;
  /** Its own, not its children's, in source order. */
  commands: Command[];
}

export interface Outline {
  /** In source order. The first is the file's. */
  bodies: [Body, ...Body[]];
  /** Every mention in the file of the variable with this lower-case name, whatever its prefix, in source order. */
  mentions(key: string): readonly Variable[];
  variableKeys(): Iterable<string>;
  all: NodesByKind;
  /** The commands with any of these names, as `wellKnownName` spells them, in source order. */
  commandsNamed(...names: string[]): readonly Command[];
  /** Those whose name passes a test, which each name takes once. */
  commandsWhere(test: (name: string) => boolean): readonly Command[];
  /** The same for the names after dashes, as they are written. */
  parametersWhere(test: (name: string) => boolean): readonly CommandParameter[];
  /** The definitions with this `key`, in source order. */
  functionsNamed(key: string): readonly FunctionDefinition[];
  /** The innermost command around an offset. */
  commandAt(offset: number): Command | null;
  /** The innermost body around a node. A script block is in its own body. */
  bodyOf(node: Node): Body;
}

const NONE: readonly never[] = [];

export function outline({ nodes }: ParsedFile): Outline {
  const bodies: Body[] = [];
  const variables = new Map<string, Variable[]>();
  const commands = new Map<string, Command[]>();
  const functions = new Map<string, FunctionDefinition[]>();
  const parameters = new Map<string, CommandParameter[]>();

  function bodyOf(node: Node): Body {
    for (let at: Node | null = node; at; at = at.parent) {
      const { kind } = at;
      if (kind === 'Variable' || kind === 'Command' || kind === 'ScriptBlock') return bodies[at.blockIndex] as Body;
    }
    return bodies[0] as Body;
  }

  function commandAt(offset: number): Command | null {
    const all = nodes('Command');
    let command = all[countWhile(all, ({ start }) => start <= offset) - 1] ?? null;
    while (command && offset >= command.end) command = closest(command, 'Command');
    return command;
  }

  nodes('ScriptBlock').forEach((node, index) => {
    const parent = node.parent && bodyOf(node.parent);
    const definition = node.parent?.kind === 'Function' ? node.parent : null;
    const body: Body = { index, node, parent, children: [], definition, commands: [] };
    parent?.children.push(body);
    bodies.push(body);
  });
  nodes('Variable').forEach((variable) => append(variables, variable.key, variable));
  nodes('Command').forEach((command) => {
    bodies[command.blockIndex]?.commands.push(command);
    append(commands, wellKnownName(command), command);
  });
  nodes('Function').forEach((definition) => append(functions, definition.key, definition));
  nodes('CommandParameter').forEach((parameter) => append(parameters, parameter.name, parameter));

  return {
    bodies: bodies as Outline['bodies'],
    mentions: (key) => variables.get(key) ?? NONE,
    variableKeys: () => variables.keys(),
    all: nodes,
    commandsNamed: (...names) => listedUnder(names, commands),
    commandsWhere: (test) => listedUnder([...commands.keys()].filter(test), commands),
    parametersWhere: (test) => listedUnder([...parameters.keys()].filter(test), parameters),
    functionsNamed: (key) => functions.get(key) ?? NONE,
    commandAt,
    bodyOf,
  };
}

/** In source order. */
function listedUnder<Item extends Node>(names: readonly string[], lists: Map<string, Item[]>): readonly Item[] {
  const found = names.filter((name) => lists.has(name)).map((name) => lists.get(name) ?? NONE);
  return found.length > 1 ? found.flat().sort((a, b) => a.start - b.start) : (found[0] ?? NONE);
}
