// What one mention of a variable does to it.
import type {
  Assignment,
  Command,
  Expression,
  ForEach,
  Node,
  ParameterNode,
  Statement,
  Variable,
} from '../syntax/tree.ts';
import { closest } from '../syntax/walk.ts';
import { commandTaking, memberKey, wellKnownName, writesAside } from './well-known.ts';

/** `node` is the whole construct; the change has happened once `at` is passed. */
export type Change = { node: Node; at: number } & (
  | { kind: 'parameter'; node: ParameterNode }
  /** `type` is a constraint, which holds for later assignments too. */
  | { kind: 'assign'; node: Assignment; type: string | null }
  | { kind: 'add'; node: Assignment }
  | { kind: 'iterate'; node: ForEach }
  /** It gets a value that is not followed. */
  | { kind: 'overwrite' }
  /** The rest change the object that it holds. A null value is unknown. */
  | { kind: 'set'; key: Expression; value: Statement | null }
  | { kind: 'remove'; key: Expression }
  | { kind: 'clear' }
  /** Other code gets hold of it, or a method that is not followed is called. */
  | { kind: 'escape' }
);

const READING_METHODS = new Set(
  'clone contains containskey containsvalue copyto equals get_item getenumerator gettype tostring trygetvalue'.split(
    ' ',
  ),
);
/** A function that logs, formats or exports a table may well tidy it first, so none of a project's is among them. */
const READING_COMMANDS = new Set(
  `compare-object convertto-csv convertto-html convertto-json convertto-xml export-clixml export-csv format-custom
  format-list format-table format-wide get-member measure-object out-file out-gridview out-host out-null out-string
  should`.split(/\s+/),
);

/** Null for a mention that only reads. */
export function changeBy(variable: Variable): Change | null {
  if (variable.splatted) return null;
  let subject: Node = variable;
  let type: string | null = null;
  while (subject.parent?.kind === 'Cast' || subject.parent?.kind === 'Paren') {
    subject = subject.parent;
    if (subject.kind !== 'Cast' || subject.attribute.kind !== 'TypeConstraint') continue;
    type = subject.attribute.type;
    if (type.toLowerCase() === 'ref' && !isAssigned(subject))
      return { kind: 'overwrite', node: subject, at: subject.end };
  }

  const node = subject.parent;
  if (!node) return null;
  const at = node.end;
  switch (node.kind) {
    case 'Parameter':
      return node.variable === variable ? { kind: 'parameter', node, at } : { kind: 'escape', node, at };
    case 'Assignment':
      if (node.target !== subject) return { kind: 'escape', node, at };
      if (node.operator === '=') return { kind: 'assign', node, at, type };
      return node.operator === '+=' ? { kind: 'add', node, at } : { kind: 'overwrite', node, at };
    case 'ForEach':
      return node.variable === variable
        ? { kind: 'iterate', node, at: node.body.start }
        : { kind: 'escape', node: subject, at: subject.end };
    case 'Unary':
      return isStep(node) ? { kind: 'overwrite', node, at } : null;
    case 'Member':
      return node.target === subject ? changeThrough(node, node.member) : null;
    case 'Index':
      return node.target === subject ? changeThrough(node, node.index) : null;
    case 'Invoke':
      return node.target === subject ? changeByMethod(node, node.arguments) : { kind: 'escape', node, at };
    case 'ArrayLiteral':
      if (isAssigned(node)) return { kind: 'overwrite', node, at: closest(node, 'Assignment')?.end ?? at };
      return { kind: 'escape', node, at };
    case 'Command':
    case 'CommandParameter': {
      const command = commandTaking(subject);
      return !command || onlyReads(command) ? null : { kind: 'escape', node, at: command.end };
    }
    case 'Pipeline': {
      const next = node.elements[1];
      return next?.kind === 'Command' && onlyReads(next) ? null : { kind: 'escape', node, at };
    }
    case 'Binary':
      return node.operator === '??' || node.operator === '-as' ? { kind: 'escape', node, at } : null;
    case 'SubExpression':
      return node.parent?.kind === 'ExpandableString' ? null : { kind: 'escape', node, at };
    case 'NamedBlock':
      // What a body emits last may be its result. Anywhere else, it is more likely there to be seen.
      return node.statements.at(-1) === subject ? { kind: 'escape', node: subject, at: subject.end } : null;
    case 'Flow':
    case 'Switch':
    case 'Hashtable':
    case 'ArrayExpression':
    case 'Ternary':
    case 'Block':
      return { kind: 'escape', node: subject, at: subject.end };
    default:
      return null;
  }
}

/** It gives the variable a new value, rather than changing the object in it. */
export function isWrite(change: Change | null): boolean {
  switch (change?.kind) {
    case 'parameter':
    case 'assign':
    case 'add':
    case 'iterate':
    case 'overwrite':
      return true;
    default:
      return false;
  }
}

function onlyReads(command: Command): boolean {
  const name = wellKnownName(command);
  return writesAside(name) || READING_COMMANDS.has(name);
}

/** The variable goes to `Add-Member` as an argument or through the pipeline, or may do as a splat's `InputObject`. */
export function addsMember({ kind, node }: Change): boolean {
  const entries = node.parent?.kind === 'Hashtable' ? node.parent.entries : [];
  if (entries.some(({ key, value }) => value === node && memberKey({ member: key }) === 'inputobject')) return true;
  const taker = node.kind === 'Pipeline' ? node.elements[1] : node.kind === 'CommandParameter' ? node.parent : node;
  return kind === 'escape' && taker?.kind === 'Command' && wellKnownName(taker) === 'add-member';
}

/** `$t.Key = …`, `$t['Key'] += …`, `[int]$t.Key.Deeper = …`, `$t.PSObject.Properties.Remove(…)` */
function changeThrough(access: Node, key: Expression): Change | null {
  let outer = access;
  while (outer.parent && extendsTarget(outer.parent, outer)) outer = outer.parent;
  const node = outer.parent;
  if (key.kind === 'String' && /^ps(?:object|base|typenames)$/i.test(key.value))
    return { kind: 'escape', node: outer, at: outer.end };
  if (node?.kind === 'Assignment' && node.target === outer) {
    return {
      kind: 'set',
      node,
      at: node.end,
      key,
      value: outer === access && node.operator === '=' ? node.value : null,
    };
  }
  if (node && (isStep(node) || (node.kind === 'ArrayLiteral' && isAssigned(node)))) {
    return { kind: 'set', node, at: node.end, key, value: null };
  }
  return null;
}

function extendsTarget(node: Node, inner: Node): boolean {
  if (node.kind === 'Member' || node.kind === 'Index') return node.target === inner;
  return node.kind === 'Cast' || node.kind === 'Paren';
}

function changeByMethod(node: Node & { member: Expression }, [key, value]: Expression[]): Change | null {
  const method = memberKey(node);
  const at = node.end;
  if ((method === 'add' || method === 'set_item') && key && value) return { kind: 'set', node, at, key, value };
  if (method === 'remove' && key) return { kind: 'remove', node, at, key };
  if (method === 'clear') return { kind: 'clear', node, at };
  return READING_METHODS.has(method) ? null : { kind: 'escape', node, at };
}

/** `++` or `--` */
export function isStep(node: Node): boolean {
  return node.kind === 'Unary' && (node.operator === '++' || node.operator === '--');
}

function isAssigned(node: Node): boolean {
  const { parent } = node;
  return parent?.kind === 'Paren' ? isAssigned(parent) : parent?.kind === 'Assignment' && parent.target === node;
}
