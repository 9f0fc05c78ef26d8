// Mistakes that fit the grammar, but that PowerShell still refuses before it runs a file.
import { sameName } from '../text/words.ts';
import { checkTypes } from './class-checks.ts';
import { precedenceOf } from './operators.ts';
import type { Scanner } from './scanner.ts';
import type {
  Attribute,
  Cast,
  Expression,
  Flow,
  Hashtable,
  Node,
  NodesByKind,
  ParamBlock,
  Statement,
  Try,
  Variable,
} from './tree.ts';
import { isLoop } from './walk.ts';

/** PowerShell compares caught types only if it can find them while it parses. It always finds these. */
const LOADED_EXCEPTIONS = new Set([
  'exception', 'argumentexception', 'argumentnullexception', 'formatexception', 'invalidoperationexception',
  'timeoutexception', 'unauthorizedaccessexception', 'io.ioexception', 'io.filenotfoundexception',
  'io.directorynotfoundexception', 'net.webexception', 'management.automation.runtimeexception',
  'management.automation.itemnotfoundexception', 'management.automation.commandnotfoundexception',
]); // prettier-ignore

export function checkTree(s: Scanner, nodes: NodesByKind): void {
  nodes('Variable').forEach((variable) => {
    if (variable.prefix === 'using') checkUsing(s, variable);
    else if (variable.splatted) checkSplat(s, variable);
  });
  nodes('Cast').forEach((cast) => checkCast(s, cast));
  nodes('Unary').forEach(({ operator, operand }) => {
    if (operator === '++' || operator === '--') checkTarget(s, operand, false);
  });
  nodes('Assignment').forEach(({ target, operator }) => checkTarget(s, target, operator === '='));
  nodes('Hashtable').forEach((table) => checkKeys(s, table));
  nodes('Attribute').forEach((attribute) => checkAttribute(s, attribute));
  nodes('ParamBlock').forEach((block) => checkParameters(s, block));
  nodes('Flow').forEach((jump) => checkJump(s, jump));
  nodes('Try').forEach((statement) => checkCatches(s, statement));
  checkTypes(s, nodes);
}

function checkSplat(s: Scanner, { parent, name, start, end }: Variable): void {
  if (parent?.kind === 'Command') return;
  s.report(`'@${name}' splats, which only a whole argument of a command can do. Write '$${name}' here.`, start, end);
}

/** Only fixed members and indexes can be sent along with a `$using:` variable. */
function checkUsing(s: Scanner, variable: Variable): void {
  let inner: Node = variable;
  for (let outer = inner.parent; outer && 'target' in outer && outer.target === inner; outer = outer.parent) {
    if (outer.kind === 'Assignment' || outer.kind === 'Redirection') return;
    const part = outer.kind === 'Index' ? outer.index : outer.member;
    if (outer.kind === 'Invoke' || !mayBeConstant(part)) {
      return s.report(
        `After $using:, only fixed members and indexes can follow. Write '($using:${variable.name})' first.`,
        outer.start,
        outer.end,
      );
    }
    inner = outer;
  }
}

function checkTarget(s: Scanner, target: Statement, allowsSeveral: boolean): void {
  switch (target.kind) {
    case 'Paren':
      return checkTarget(s, target.inner, allowsSeveral);
    case 'Cast':
      if (isCastTo(target, 'void'))
        s.report("A variable can't be [void]. To discard a value, assign it to $null.", target.start, target.end);
      return checkTarget(s, target.operand, allowsSeveral);
    case 'ArrayLiteral':
      if (!allowsSeveral) break;
      for (const item of target.items) checkTarget(s, item, true);
      return;
    case 'Variable':
      return target.prefix === 'using' ? checkPlace(s, target) : undefined;
    case 'Member':
    case 'Invoke':
    case 'Index':
      return checkPlace(s, target);
    case 'Opaque':
      return;
  }
  s.report(
    'Only a variable, a property or an element can be given a value. To compare, write -eq.',
    target.start,
    target.end,
  );
}

function checkPlace(s: Scanner, place: Expression): void {
  if ('target' in place && s.text.startsWith('?', place.target.end)) {
    return s.report("What follows '?.' or '?[' can't be given a value. Test for $null first.", place.start, place.end);
  }
  let root = place;
  while ('target' in root) root = root.target;
  if (root.kind === 'Variable' && root.prefix === 'using') {
    s.report("A $using: value can't be changed. Copy it to a variable of this block first.", place.start, place.end);
  }
}

function checkKeys(s: Scanner, { entries }: Hashtable): void {
  if (entries.length < 2) return;
  const seen = new Set<string>();
  for (const { key } of entries) {
    if (key.kind !== 'String' && key.kind !== 'Number') continue;
    const { size } = seen;
    seen.add(String(key.value).toLowerCase());
    if (seen.size === size)
      s.report(`The key '${key.value}' is already in this hashtable. Remove or rename one.`, key.start, key.end);
  }
}

function checkAttribute(s: Scanner, { positional, named }: Attribute): void {
  const seen = named.length > 1 ? new Set<string>() : null;
  for (const argument of positional) checkAttributeArgument(s, argument);
  for (const { name, value, start, end } of named) {
    if (seen?.has(name.toLowerCase())) s.report(`${name} is given twice in this attribute. Remove one.`, start, end);
    seen?.add(name.toLowerCase());
    if (value) checkAttributeArgument(s, value);
  }
}

function checkAttributeArgument(s: Scanner, argument: Expression): void {
  if (argument.kind === 'ScriptBlock' && argument.parent?.parent?.kind === 'ClassMember') {
    s.report(
      "In a class, an attribute can't take a script block. Check the value in a method.",
      argument.start,
      argument.end,
    );
  }
  if (mayBeConstant(argument)) return;
  s.report(
    "An attribute's argument must be a constant or a script block. Write the value out, or use ValidateScript.",
    argument.start,
    argument.end,
  );
}

/** Errs towards yes: whether a static member is a constant can't be told without its type. */
function mayBeConstant(node: Statement): boolean {
  switch (node.kind) {
    case 'String':
    case 'Number':
    case 'ScriptBlock':
    case 'TypeLiteral':
    case 'Opaque':
      return true;
    case 'Variable':
      return node.key === 'true' || node.key === 'false' || node.key === 'null';
    case 'Paren':
      return mayBeConstant(node.inner);
    case 'SubExpression':
      return node.statements.length <= 1 && node.statements.every(mayBeConstant);
    case 'ArrayLiteral':
      return node.items.every(mayBeConstant);
    case 'Cast':
    case 'Unary':
      return mayBeConstant(node.operand);
    case 'Binary':
      return isFolded(node.operator) && mayBeConstant(node.left) && mayBeConstant(node.right);
    case 'Ternary':
      return [node.condition, node.whenTrue, node.whenFalse].every(mayBeConstant);
    case 'Member':
      return node.isStatic && node.target.kind === 'TypeLiteral';
    default:
      return false;
  }
}

function isFolded(operator: string): boolean {
  const isComparison = precedenceOf(operator) === precedenceOf('-eq') && !operator.startsWith('-sh');
  return !isComparison && operator !== '..' && operator !== '-f';
}

function checkCatches(s: Scanner, { catches }: Try): void {
  if (catches.length < 2) return;
  const caught = new Set<string>();
  const keyOf = (type: string): string => type.toLowerCase().replace(/^system\./, '');
  for (const { types } of catches) {
    for (const { type, start, end } of types) {
      const isCovered = caught.has(keyOf(type)) || caught.has('exception');
      if (isCovered && LOADED_EXCEPTIONS.has(keyOf(type))) {
        s.report(`An earlier 'catch' already takes [${type}]. Put the narrower type first.`, start, end);
      }
    }
    for (const { type } of types) caught.add(keyOf(type));
  }
}

function checkParameters(s: Scanner, { parameters }: ParamBlock): void {
  const seen = new Set<string>();
  for (const { variable, attributes } of parameters) {
    const key = variable.prefix ? `${variable.prefix}:${variable.key}` : variable.key;
    if (seen.has(key))
      s.report(`There is already a parameter $${variable.name}. Remove or rename one.`, variable.start, variable.end);
    seen.add(key);
    for (const attribute of attributes) {
      if (attribute.kind !== 'TypeConstraint' || !sameName(attribute.type, 'void')) continue;
      s.report("A parameter can't be [void]. Remove the type.", attribute.start, attribute.end);
    }
  }
}

function checkCast(s: Scanner, cast: Cast): void {
  const { operand, start, end } = cast;
  if (isCastTo(cast, 'ordered') && operand.kind !== 'Hashtable') {
    s.report('[ordered] goes right before a hashtable, as in $table = [ordered]@{ }.', start, end);
  }
}

function isCastTo({ attribute }: Cast, type: string): boolean {
  return attribute.kind === 'TypeConstraint' && sameName(attribute.type, type);
}

function checkJump(s: Scanner, { keyword, value, parent, start }: Flow): void {
  if (keyword === 'throw' || keyword === 'exit') return;
  for (let at = parent; at && at.kind !== 'ScriptBlock' && at.kind !== 'Trap'; at = at.parent) {
    if (keyword !== 'return' && isLoop(at) && (value?.kind !== 'String' || hasLabel(s, at, value.value))) return;
    if (at.parent?.kind !== 'Try' || at.parent.finally !== at) continue;
    return s.report(
      `'${keyword}' can't leave a finally block. Move it after the block.`,
      start,
      start + keyword.length,
    );
  }
}

function hasLabel(s: Scanner, loop: Node, label: string): boolean {
  return sameName(s.text.slice(loop.start, s.nameEnd(loop.start + 1)), `:${label}`);
}
