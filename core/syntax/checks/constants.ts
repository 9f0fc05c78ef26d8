// The places that take only constants: an attribute's arguments, and what follows a `$using:` variable.
import { precedenceOf } from '../operators.ts';
import type { Scanner } from '../scanner.ts';
import type { Attribute, Expression, Member, Node, Statement, Variable } from '../tree.ts';
import { withoutSystem } from '../type-names.ts';

/** The file's own types, in lower case. They are made only after it is parsed, so they give no constants. */
type OwnTypes = ReadonlySet<string>;

/** Well-known static members that .NET works out at run time, however constant they look. */
const COMPUTED_MEMBERS = new Map([
  ['datetime', ['now', 'utcnow', 'today', 'minvalue', 'maxvalue']],
  ['timespan', ['zero', 'minvalue', 'maxvalue']],
  ['decimal', ['zero', 'one', 'minusone', 'minvalue', 'maxvalue']],
  ['string', ['empty']],
  ['guid', ['empty']],
  ['environment', ['machinename', 'username', 'userdomainname', 'newline', 'processorcount', 'currentdirectory']],
]);

/** Only a cast to a primitive type gives a constant. These are the well-known types that are not. */
const COMPUTED_CASTS = new Set(['datetime', 'timespan', 'decimal', 'version', 'guid', 'regex', 'type', 'scriptblock']);

export function checkAttribute(s: Scanner, { positional, named }: Attribute, ownTypes: OwnTypes): void {
  const seen = named.length > 1 ? new Set<string>() : null;
  for (const argument of positional) checkAttributeArgument(s, argument, ownTypes);
  for (const argument of named) {
    const { name, value } = argument;
    if (seen?.has(name.toLowerCase())) s.reportAt(argument, `${name} is given twice in this attribute. Remove one.`);
    seen?.add(name.toLowerCase());
    if (value) checkAttributeArgument(s, value, ownTypes);
  }
}

/** Only fixed members and indexes can be sent along with a `$using:` variable. */
export function checkUsingVariable(s: Scanner, variable: Variable, ownTypes: OwnTypes): void {
  let inner: Node = variable;
  for (let outer = inner.parent; outer && 'target' in outer && outer.target === inner; outer = outer.parent) {
    if (outer.kind === 'Assignment' || outer.kind === 'Redirection') return;
    const part = outer.kind === 'Index' ? outer.index : outer.member;
    if (outer.kind === 'Invoke' || !mayBeConstant(part, ownTypes)) {
      const remedy = `Write '($using:${variable.name})' first.`;
      return s.reportAt(outer, `After $using:, only fixed members and indexes can follow. ${remedy}`);
    }
    inner = outer;
  }
}

function checkAttributeArgument(s: Scanner, argument: Expression, ownTypes: OwnTypes): void {
  if (argument.kind === 'ScriptBlock' && argument.parent?.parent?.kind === 'ClassMember') {
    s.reportAt(argument, "In a class, an attribute can't take a script block. Check the value in a method.");
  } else if (!mayBeConstant(argument, ownTypes)) {
    const remedy = 'Write the value out, or use ValidateScript.';
    s.reportAt(argument, `An attribute's argument must be a constant or a script block. ${remedy}`);
  }
}

export function isConstantVariable({ key }: Variable): boolean {
  return key === 'true' || key === 'false' || key === 'null';
}

/** Errs towards yes: most types are not at hand to tell which of their static members are constants. */
function mayBeConstant(node: Statement, ownTypes: OwnTypes): boolean {
  switch (node.kind) {
    case 'String':
    case 'Number':
    case 'ScriptBlock':
    case 'TypeLiteral':
    case 'Opaque':
      return true;
    case 'Variable':
      return isConstantVariable(node);
    case 'Paren':
      return mayBeConstant(node.inner, ownTypes);
    case 'SubExpression':
      return node.statements.length === 1 && mayAllBeConstant(node.statements, ownTypes);
    case 'ArrayLiteral':
      return mayAllBeConstant(node.items, ownTypes);
    case 'Cast':
      if (node.attribute.kind === 'TypeConstraint' && isComputedCast(withoutSystem(node.attribute.type), ownTypes))
        return false;
      return mayBeConstant(node.operand, ownTypes);
    case 'Unary':
      return !/join|split/.test(node.operator) && mayBeConstant(node.operand, ownTypes);
    case 'Binary':
      return isFolded(node.operator) && mayAllBeConstant([node.left, node.right], ownTypes);
    case 'Ternary':
      return mayAllBeConstant([node.condition, node.whenTrue, node.whenFalse], ownTypes);
    case 'Member':
      return mayBeConstantMember(node, ownTypes);
    default:
      return false;
  }
}

function mayAllBeConstant(nodes: readonly Statement[], ownTypes: OwnTypes): boolean {
  return nodes.every((node) => mayBeConstant(node, ownTypes));
}

function mayBeConstantMember({ isStatic, target, member }: Member, ownTypes: OwnTypes): boolean {
  if (!isStatic || target.kind !== 'TypeLiteral' || member.kind !== 'String') return false;
  const type = withoutSystem(target.type);
  return !ownTypes.has(type) && !COMPUTED_MEMBERS.get(type)?.includes(member.value.toLowerCase());
}

function isComputedCast(type: string, ownTypes: OwnTypes): boolean {
  return COMPUTED_CASTS.has(type) || type.endsWith('[]') || ownTypes.has(type);
}

/** Whether PowerShell works the operator out while it parses. */
function isFolded(operator: string): boolean {
  const isComparison = precedenceOf(operator) === precedenceOf('-eq') && !operator.startsWith('-sh');
  return !isComparison && operator !== '..' && operator !== '-f' && operator !== '??';
}
