// What PowerShell demands of classes before it runs a file.
import type { Span } from '../text/span.ts';
import { sameName } from '../text/words.ts';
import type { Scanner } from './scanner.ts';
import type { ClassDefinition, ClassMember, Flow, Node, NodesByKind, ScriptBlock, Variable } from './tree.ts';
import { closest, forEachChild } from './walk.ts';

/** A method sees these without assigning them. It sees no other variable, unless that has a scope or drive. */
const GIVEN_VARIABLES = new Set([
  'true', 'false', 'null', 'this', '_', 'psitem', 'args', 'input', 'pscmdlet', 'psboundparameters', 'myinvocation',
  'psscriptroot', 'pscommandpath', 'lastexitcode', 'error', 'stacktrace', 'outputencoding', 'nestedpromptlevel', 'pwd',
  'matches', '?', 'foreach', 'switch',
]); // prettier-ignore

export function checkTypes(s: Scanner, nodes: NodesByKind): void {
  if (nodes('Class').length + nodes('Enum').length === 0) return;
  const defined = new Set<string>();
  for (const type of [...nodes('Class'), ...nodes('Enum')].sort((a, b) => a.start - b.start)) {
    const key = `${closest(type, 'ScriptBlock')?.blockIndex} ${type.name.toLowerCase()}`;
    if (defined.has(key))
      s.report(`A type named ${type.name} is already defined here. Rename one.`, type.start, s.wordEnd(type.start));
    defined.add(key);
    if (type.kind === 'Class') checkClass(s, type);
  }
}

function checkClass(s: Scanner, definition: ClassDefinition): void {
  const properties = new Map<string, ClassMember>();
  for (const member of definition.members) if (!member.body) properties.set(member.name.toLowerCase(), member);
  for (const member of definition.members) {
    const [type, second] = member.attributes.filter((attribute) => attribute.kind === 'TypeConstraint');
    const isVoid = !type || /^(system\.)?void$/i.test(type.type);
    if (second) report(s, 'A member has one type. Remove this one.', second);
    if (member.body) {
      if (type && sameName(member.name, definition.name))
        report(s, 'A constructor has no return type. Remove it.', type);
      else checkMethod(s, member, member.body, isVoid);
      checkVariables(s, member, member.body, { className: definition.name, properties });
    } else if (type && isVoid) report(s, "A property can't be [void]. Remove the type.", type);
  }
}

function checkMethod(s: Scanner, method: ClassMember, { paramBlock, blocks }: ScriptBlock, isVoid: boolean): void {
  for (const { attributes } of paramBlock?.parameters ?? []) {
    const extra = attributes.find((attribute, index) => attribute.kind === 'Attribute' || index > 0);
    if (extra) report(s, "A method's parameter takes one type and no attributes. Remove this.", extra);
  }
  const [block] = blocks;
  if (!block) return;
  if (!block.implicit)
    return s.report(
      `A method can't have a '${block.name}' block. Put its code straight in the body.`,
      block.start,
      block.start + block.name.length,
    );

  const visit = (node: Node): void => {
    if (node.kind === 'Flow' && node.keyword === 'return') checkReturn(s, node, method.name, isVoid);
    if (node.kind !== 'ScriptBlock' && node.kind !== 'Class') forEachChild(node, visit);
  };
  visit(block);
  if (!isVoid && reachesEnd(block)) {
    s.report(
      `${method.name} has a return type, but can reach its end without returning. End it with return or throw.`,
      method.start,
      paramBlock?.start ?? method.end,
    );
  }
}

function checkReturn(s: Scanner, statement: Flow, name: string, isVoid: boolean): void {
  if (isVoid && statement.value)
    report(s, `${name} has no return type, so it can't return a value. Put a [type] before its name.`, statement);
  if (!isVoid && !statement.value) report(s, `${name} has a return type. Return a value, or $null.`, statement);
}

/** Errs towards no. PowerShell takes every loop with a condition, and every switch, to be able to end. */
function reachesEnd(node: Node): boolean {
  switch (node.kind) {
    case 'Flow':
      return false;
    case 'ScriptBlock':
    case 'Function':
    case 'Trap':
    case 'ForEach':
      return true;
    case 'Switch':
      return reachesEnd(node.subject);
    case 'If':
      return !node.otherwise || reachesEnd(node.otherwise) || node.clauses.some(({ body }) => reachesEnd(body));
    case 'While':
      return node.form === 'while' || reachesEnd(node.body);
    case 'For':
      return node.condition !== null;
    case 'Try':
      return (
        (!node.finally || reachesEnd(node.finally)) &&
        (reachesEnd(node.body) || node.catches.some(({ body }) => reachesEnd(body)))
      );
    default: {
      let reaches = true;
      forEachChild(node, (child) => (reaches &&= reachesEnd(child)));
      return reaches;
    }
  }
}

interface Owner {
  className: string;
  properties: ReadonlyMap<string, ClassMember>;
}

/** PowerShell refuses a variable that some path leaves unassigned. This finds the plain cases. */
function checkVariables(s: Scanner, method: ClassMember, body: ScriptBlock, { className, properties }: Owner): void {
  const assigned = new Set(body.paramBlock?.parameters.map(({ variable }) => variable.key));
  const additions: string[] = [];
  const spelled = ({ isStatic, name }: ClassMember): string => (isStatic ? `[${className}]::${name}` : `$this.${name}`);

  function assign(key: string): void {
    if (!assigned.has(key)) additions.push(key);
    assigned.add(key);
  }

  function visit(node: Node): void {
    if (node.kind === 'Variable') return visitVariable(node);
    if (node.kind === 'Data' && node.variable) assign(node.variable.toLowerCase());
    if (node.kind === 'ScriptBlock' || node.kind === 'Trap' || node.kind === 'Class') return;
    const before = isSkippable(node) ? additions.length : null;
    let isReachable = true;
    forEachChild(node, (child) => {
      if (isReachable && !(node.kind === 'For' && child === node.iterator)) visit(child);
      if (node.kind === 'Block' || node.kind === 'NamedBlock') isReachable &&= reachesEnd(child);
    });
    if (before !== null) for (const key of additions.splice(before)) assigned.delete(key);
  }

  function visitVariable(variable: Variable): void {
    const { key, name, prefix, parent } = variable;
    const isTarget = isAssignmentTarget(variable);
    if (isTarget || (parent?.kind === 'ForEach' && parent.variable === variable)) assign(key);
    if (prefix !== null) return;
    const property = properties.get(key);
    const hasAttribute =
      parent?.kind === 'Cast' && (parent.attribute.kind === 'Attribute' || parent.parent?.kind === 'Cast');
    if (isTarget && property && !hasAttribute)
      report(
        s,
        `${property.name} is a property. Write ${spelled(property)}, or give this variable another name.`,
        variable,
      );
    else if (key === 'this' && method.isStatic)
      report(s, `A static method has no $this. Write [${className}]:: for a static member.`, variable);
    else if (!assigned.has(key) && !GIVEN_VARIABLES.has(key)) {
      const remedy = property ? spelled(property) : `$script:${name} or $global:${name} for one from outside`;
      report(
        s,
        `A method sees only its own variables, and $${name} may be unassigned here. Assign it first, or write ${remedy}.`,
        variable,
      );
      assigned.add(key);
    }
  }
  for (const block of body.blocks) visit(block);
}

function isSkippable({ kind, parent }: Node): boolean {
  return kind === 'Block' && (parent?.kind === 'ForEach' || (parent?.kind === 'If' && !parent.otherwise));
}

function isAssignmentTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'Assignment') return parent.target === node;
  return (
    (parent?.kind === 'Cast' || parent?.kind === 'ArrayLiteral' || parent?.kind === 'Paren') &&
    isAssignmentTarget(parent)
  );
}

function report(s: Scanner, message: string, { start, end }: Span): void {
  s.report(message, start, end);
}
