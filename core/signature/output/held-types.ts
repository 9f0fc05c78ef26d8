// The type of object that an expression holds, where the code says so plainly.
import type { Body } from '../../summary/outline.ts';
import { perScript, type Script } from '../../summary/script.ts';
import type { Command, Node, Statement, Variable } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';
import { memberKey, soleCommand, unwrap, wellKnownName } from '../../values/well-known.ts';
import { isVariableNamed, literalText } from '../nodes.ts';
import { typeKey } from '../type-names.ts';
import { assignmentTo, isOverwritten, usesIn } from '../uses.ts';

const sourcesByBody = perScript(() => new Map<Body, Map<string, Source[]>>());
const typesBySources = perScript(() => new Map<Source[], string | null>());

/** One place that gives a variable its value. */
export interface Source {
  /** The type that it constrains the variable to. */
  type: string | undefined;
  /** Undefined for a parameter, a loop and the like. */
  value: Statement | undefined;
  /** It is `+=`. */
  appends: boolean;
}

/** As `typeKey` spells it. */
export function heldType(written: Statement, script: Script): string | undefined {
  const node = unwrap(written);
  const made = madeType(node);
  if (made || node.kind !== 'Variable') return made;
  return cached(typesBySources(script), sourcesOf(node, script), agreedType) ?? undefined;
}

function agreedType(sources: Source[]): string | null {
  const constraint = sources.find(({ type }) => type)?.type;
  if (constraint) return constraint;
  const types = new Set(
    sources
      .filter(({ value }) => !isVariableNamed(value, 'null'))
      .map(({ value, appends }) => (appends ? 'object[]' : value && madeType(unwrap(value)))),
  );
  return (types.size === 1 && [...types][0]) || null;
}

/** Those in the innermost body around the variable that has any. */
export function sourcesOf(variable: Variable, script: Script): Source[] {
  const { key, prefix } = variable;
  const { outline } = script;
  for (
    let body: Body | null = prefix === 'script' ? outline.bodies[0] : outline.bodyOf(variable);
    body;
    body = body.parent
  ) {
    const owner = body;
    const sources = cached(
      cached(sourcesByBody(script), owner, () => new Map<string, Source[]>()),
      key,
      () => sourcesIn(owner, key, script),
    );
    if (sources.some(({ appends }) => !appends)) return sources;
  }
  return [];
}

function sourcesIn(body: Body, key: string, script: Script): Source[] {
  const parameter = body.node.paramBlock?.parameters.find(({ variable }) => variable.key === key);
  const constraint = parameter?.attributes.find((attribute) => attribute.kind === 'TypeConstraint');
  const sources: Source[] = parameter
    ? [{ type: constraint && typeKey(constraint.type), value: undefined, appends: false }]
    : [];
  for (const use of usesIn(key, body.node, body, script)) {
    const assignment = assignmentTo(use);
    if ((!assignment && !isOverwritten(use)) || (use.prefix !== 'script' && isInOtherFunction(use, body))) continue;
    const isAlone = use.parent?.kind !== 'ArrayLiteral';
    sources.push({
      type: use.parent?.kind === 'Cast' ? madeType(use.parent) : undefined,
      value: isAlone ? assignment?.value : undefined,
      appends: assignment?.operator === '+=',
    });
  }
  return sources;
}

function isInOtherFunction(node: Node, body: Body): boolean {
  for (let at: Node | null = node; at && at !== body.node; at = at.parent) {
    if (at.kind === 'Function' || at.kind === 'ClassMember') return true;
  }
  return false;
}

function madeType(node: Statement): string | undefined {
  switch (node.kind) {
    case 'Cast':
      return node.attribute.kind === 'TypeConstraint' ? typeKey(node.attribute.type) : undefined;
    case 'Invoke':
      return node.target.kind === 'TypeLiteral'
        ? typeFromStatic(typeKey(node.target.type), memberKey(node))
        : undefined;
    case 'Hashtable':
      return 'hashtable';
    case 'ArrayLiteral':
    case 'ArrayExpression':
      return 'object[]';
    case 'String':
    case 'ExpandableString':
      return 'string';
    case 'Number':
      return node.type;
    case 'Variable':
      return isVariableNamed(node, 'true') || isVariableNamed(node, 'false') ? 'bool' : undefined;
    default: {
      const command = soleCommand(node);
      return command && wellKnownName(command) === 'new-object' ? newObjectType(command) : undefined;
    }
  }
}

function typeFromStatic(type: string, method: string): string | undefined {
  if (type === 'io.file') return /^(?:open|openread|openwrite|create)$/.test(method) ? 'io.filestream' : undefined;
  const makes = method === 'new' || method === 'synchronized' || (method === 'create' && type.endsWith('powershell'));
  return makes ? type : undefined;
}

function newObjectType({ elements }: Command): string | undefined {
  const index = elements.findIndex((element) => element.kind === 'CommandParameter' && /^t/i.test(element.name));
  const named = elements[index];
  const name = literalText((named?.kind === 'CommandParameter' && named.value) || elements[index + 1]);
  return name === undefined ? undefined : typeKey(name);
}
