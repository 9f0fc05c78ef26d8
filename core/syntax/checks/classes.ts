// What PowerShell demands of classes before it runs a file.
import { sameName } from '../../text/words.ts';
import type { Scanner } from '../scanner.ts';
import type {
  ClassDefinition,
  ClassMember,
  EnumDefinition,
  Flow,
  Node,
  NodesByKind,
  ScriptBlock,
  Variable,
} from '../tree.ts';
import { closest, forEachChild } from '../walk.ts';
import { isVoid } from './casts.ts';
import { followMethod } from './method-paths.ts';

/** A method sees these without assigning them. It sees no other variable, unless that has a scope or drive. */
const GIVEN_VARIABLES = new Set([
  'true', 'false', 'null', 'this', '_', 'psitem', 'args', 'input', 'pscmdlet', 'psboundparameters', 'myinvocation',
  'psscriptroot', 'pscommandpath', 'lastexitcode', 'error', 'stacktrace', 'outputencoding', 'nestedpromptlevel', 'pwd',
  'matches', '?', 'foreach', 'switch',
]); // prettier-ignore

const NO_TYPES: ReadonlySet<string> = new Set();

interface Owner {
  name: string;
  /** By name, in lower case. */
  properties: ReadonlyMap<string, ClassMember>;
}

/** The names, in lower case, of the classes and enums that the whole file can see. */
export function topLevelTypes(nodes: NodesByKind): ReadonlySet<string> {
  if (!definesTypes(nodes)) return NO_TYPES;
  const visible = definedTypes(nodes).filter((type) => closest(type, 'ScriptBlock')?.parent === null);
  return new Set(visible.map(({ name }) => name.toLowerCase()));
}

export function checkDefinedTypes(s: Scanner, nodes: NodesByKind): void {
  if (!definesTypes(nodes)) return;
  const defined = new Set<string>();
  for (const type of definedTypes(nodes)) {
    const key = `${closest(type, 'ScriptBlock')?.blockIndex} ${type.name.toLowerCase()}`;
    if (defined.has(key)) {
      s.report(`A type named ${type.name} is already defined here. Rename one.`, type.start, s.wordEnd(type.start));
    }
    defined.add(key);
    if (type.kind === 'Class') checkClass(s, type);
  }
}

function definesTypes(nodes: NodesByKind): boolean {
  return nodes('Class').length + nodes('Enum').length > 0;
}

function definedTypes(nodes: NodesByKind): (ClassDefinition | EnumDefinition)[] {
  return [...nodes('Class'), ...nodes('Enum')].sort((a, b) => a.start - b.start);
}

function checkClass(s: Scanner, { name, members }: ClassDefinition): void {
  const properties = new Map(members.filter(({ body }) => !body).map((member) => [member.name.toLowerCase(), member]));
  for (const member of members) {
    const { body } = member;
    const [type, second] = member.attributes.filter((attribute) => attribute.kind === 'TypeConstraint');
    if (second) s.reportAt(second, 'A member has one type. Remove this one.');
    if (!body) {
      if (type && isVoid(type)) s.reportAt(type, "A property can't be [void]. Remove the type.");
    } else if (type && sameName(member.name, name)) s.reportAt(type, 'A constructor has no return type. Remove it.');
    else checkMethod(s, member, body, { name, properties }, type !== undefined && !isVoid(type));
  }
}

function checkMethod(s: Scanner, method: ClassMember, body: ScriptBlock, owner: Owner, returnsValue: boolean): void {
  const { paramBlock, blocks } = body;
  for (const { attributes } of paramBlock?.parameters ?? []) {
    const extra = attributes.find((attribute, index) => attribute.kind === 'Attribute' || index > 0);
    if (extra) s.reportAt(extra, "A method's parameter takes one type and no attributes. Remove this.");
  }
  const [block] = blocks;
  if (!block) return;
  if (!block.implicit) {
    const message = `A method can't have a '${block.name}' block. Put its code straight in the body.`;
    return s.report(message, block.start, block.start + block.name.length);
  }

  forEachReturn(block, (statement) => checkReturn(s, statement, method.name, returnsValue));
  const { reachesEnd, variables, unassigned } = followMethod(s, body);
  if (returnsValue && reachesEnd) {
    const message = `${method.name} has a return type, but can reach its end without returning. End it with return or throw.`;
    s.report(message, method.start, paramBlock?.start ?? method.end);
  }
  for (const { variable, isTarget } of variables) checkVariable(s, variable, isTarget, method, owner);
  for (const variable of unassigned) if (!GIVEN_VARIABLES.has(variable.key)) reportUnassigned(s, variable, owner);
}

function forEachReturn(node: Node, visit: (statement: Flow) => void): void {
  if (node.kind === 'Flow' && node.keyword === 'return') visit(node);
  if (node.kind !== 'ScriptBlock' && node.kind !== 'Class') forEachChild(node, (child) => forEachReturn(child, visit));
}

function checkReturn(s: Scanner, statement: Flow, name: string, returnsValue: boolean): void {
  if (returnsValue && !statement.value) s.reportAt(statement, `${name} has a return type. Return a value, or $null.`);
  if (!returnsValue && statement.value) {
    s.reportAt(statement, `${name} has no return type, so it can't return a value. Put a [type] before its name.`);
  }
}

function checkVariable(s: Scanner, variable: Variable, isTarget: boolean, method: ClassMember, owner: Owner): void {
  if (variable.prefix !== null) return;
  const property = owner.properties.get(variable.key);
  if (isTarget && property && !hasAttribute(variable)) {
    const remedy = `Write ${accessTo(property, owner)}, or give this variable another name.`;
    s.reportAt(variable, `${property.name} is a property. ${remedy}`);
  } else if (variable.key === 'this' && method.isStatic) {
    s.reportAt(variable, `A static method has no $this. Write [${owner.name}]:: for a static member.`);
  }
}

function reportUnassigned(s: Scanner, variable: Variable, owner: Owner): void {
  const { key, name } = variable;
  const property = owner.properties.get(key);
  const other = property ? accessTo(property, owner) : `$script:${name} or $global:${name} for one from outside`;
  const remedy = `Assign it first, or write ${other}.`;
  s.reportAt(variable, `A method sees only its own variables, and $${name} may be unassigned here. ${remedy}`);
}

/** Whether more than a single type stands before it. */
function hasAttribute({ parent }: Variable): boolean {
  return parent?.kind === 'Cast' && (parent.attribute.kind === 'Attribute' || parent.parent?.kind === 'Cast');
}

function accessTo({ isStatic, name }: ClassMember, owner: Owner): string {
  return isStatic ? `[${owner.name}]::${name}` : `$this.${name}`;
}
