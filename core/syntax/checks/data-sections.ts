// A `data` section holds only literals, `if`, simple operators and the commands that it names.
import type { Scanner } from '../scanner.ts';
import type { Command, Data, Node } from '../tree.ts';
import { withoutSystem } from '../type-names.ts';
import { forEachChild } from '../walk.ts';

const ALLOWED_VARIABLES = new Set(['psculture', 'psuiculture', 'true', 'false', 'null']);
const REFUSED_OPERATORS = /^(\.\.|-f|-as|-join|-c?(match|notmatch|replace|split))$/;

/** Only simple types are allowed. These are the well-known ones that are not. */
const REFUSED_TYPES = new Set(['ordered', 'hashtable', 'pscustomobject', 'psobject', 'object', 'array']);

const REFUSED_KINDS: Partial<Record<Node['kind'], string>> = {
  Assignment: 'an assignment',
  Data: 'another data section',
  For: 'a loop',
  ForEach: 'a loop',
  Function: 'a function',
  Index: 'an index',
  Invoke: 'a call to a method',
  Member: 'a property',
  Redirection: 'a redirection',
  ScriptBlock: 'a script block',
  Switch: "'switch'",
  Trap: "'trap'",
  Try: "'try'",
  While: 'a loop',
};

export function checkDataSection(s: Scanner, { supportedCommands, body }: Data): void {
  const commands = supportedCommands && new Set(['convertfrom-stringdata', ...supportedCommands]);
  function visit(node: Node): void {
    const refused = node.kind === 'Command' ? refusedCommand(node, commands) : refusedSyntax(node);
    if (refused) s.reportAt(node, `A data section can't hold ${refused}. Move it out of the section.`);
    else if (node.kind !== 'Class') forEachChild(node, visit);
  }
  visit(body);
}

function refusedCommand({ operator, key }: Command, commands: ReadonlySet<string> | null): string | undefined {
  if (operator === '.') return 'dot-sourcing';
  return commands && !commands.has(key) ? 'a command that -SupportedCommand does not name' : undefined;
}

function refusedSyntax(node: Node): string | undefined {
  switch (node.kind) {
    case 'Variable':
      return node.prefix === null && ALLOWED_VARIABLES.has(node.key) ? undefined : 'this variable';
    case 'Binary':
    case 'Unary':
      return REFUSED_OPERATORS.test(node.operator) ? `the ${node.operator} operator` : undefined;
    case 'TypeConstraint':
    case 'TypeLiteral':
      return REFUSED_TYPES.has(withoutSystem(node.type)) ? `the type [${node.type}]` : undefined;
    case 'Flow':
      return `'${node.keyword}'`;
    default:
      return REFUSED_KINDS[node.kind];
  }
}
