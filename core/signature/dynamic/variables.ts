import { perScript, type Script } from '../../summary/script.ts';
import type { Node, ScriptBlock, Variable } from '../../syntax/tree.ts';
import { forEachChild } from '../../syntax/walk.ts';
import { cached } from '../../text/groups.ts';
import { changeBy, isWrite } from '../../values/changes.ts';
import { unwrap } from '../../values/well-known.ts';
import {
  booleanThing,
  isImpliedBy,
  isNull,
  NULL_THING,
  type Reader,
  type Scope,
  type Thing,
  UNKNOWN_THING,
} from './things.ts';

export function readVariable(node: Variable, reader: Reader): Thing {
  const { key, prefix } = node;
  if (key === 'true' || key === 'false') return booleanThing(key === 'true');
  if (key === 'null') return NULL_THING;
  if (prefix === 'env') return UNKNOWN_THING;
  return heldBy(key, reader) ?? sharedBlock(key, reader.script) ?? UNKNOWN_THING;
}

export function assignVariable(key: string, thing: Thing, { scope, path }: Pick<Reader, 'scope' | 'path'>): void {
  const earlier = scope.variables.get(key);
  const isFirst = !earlier || isNull(earlier.thing);
  // Dictionaries and lists know under which tests each of their items was added.
  const isExtended =
    thing.kind === 'list' && earlier?.thing.kind === 'list' && thing.madeWhen === earlier.thing.madeWhen;
  const elsewhere = isExtended || (isFirst && thing.kind === 'dictionary') ? thing : UNKNOWN_THING;
  scope.variables.set(key, { thing, when: path, elsewhere });
}

/** `$script:name` and `$global:name` outlive the helper that sets them. */
export function scopeSetBy({ prefix }: Variable, { scope }: Reader): Scope {
  if (prefix === 'script' || prefix === 'global') while (scope.parent) scope = scope.parent;
  return scope;
}

/** A loop of unknown length is followed once, for all its turns, so a constant that it changes is not known in it. */
export function forgetChangedBy(node: Node, reader: Reader): void {
  if (node.kind !== 'Variable') return forEachChild(node, (child) => forgetChangedBy(child, reader));
  const thing = heldBy(node.key, reader);
  if (thing?.kind === 'constant' && !isNull(thing) && isWrite(changeBy(node))) {
    assignVariable(node.key, UNKNOWN_THING, reader);
  }
}

/** Notes that code which can't be followed may change a thing. */
export function lose(thing: Thing, reader: Reader, seen = new Set<Thing>()): void {
  if (seen.has(thing)) return;
  seen.add(thing);
  switch (thing.kind) {
    case 'dictionary':
    case 'parameter':
    case 'attribute':
      reader.lost = true;
      return;
    case 'list':
      for (const item of thing.items) lose(item.thing, reader, seen);
      if (thing.items.at(-1)?.thing !== UNKNOWN_THING) thing.items.push({ thing: UNKNOWN_THING, when: thing.madeWhen });
      return;
    case 'table':
      thing.open = true;
      return thing.entries.forEach((entry) => lose(entry, reader, seen));
    case 'code':
      return loseMentioned(thing.node, reader, seen);
  }
}

/** Gives up on every variable in code that is not followed. */
export function loseMentioned(node: Node, reader: Reader, seen = new Set<Thing>()): void {
  if (node.kind !== 'Variable') return forEachChild(node, (child) => loseMentioned(child, reader, seen));
  const thing = heldBy(node.key, reader);
  if (!thing) return;
  lose(thing, reader, seen);
  const { parent } = node;
  if (parent?.kind === 'Assignment' && parent.target === node) assignVariable(node.key, UNKNOWN_THING, reader);
}

function heldBy(key: string, reader: Reader): Thing | undefined {
  for (let scope: Scope | null = reader.scope; scope; scope = scope.parent) {
    const variable = scope.variables.get(key);
    if (variable) return isImpliedBy(variable.when, reader.path) ? variable.thing : variable.elsewhere;
  }
  return undefined;
}

const blocksByKey = perScript(() => new Map<string, ScriptBlock | null>());

function sharedBlock(key: string, script: Script): Thing | undefined {
  const node = cached(blocksByKey(script), key, () => onlyBlockIn(key, script));
  return node ? { kind: 'code', node } : undefined;
}

/** A script block that the file assigns to this variable, and never anything else. */
function onlyBlockIn(key: string, script: Script): ScriptBlock | null {
  const values = script.outline.mentions(key).flatMap((mention): Node[] => {
    const target = mention.parent?.kind === 'Cast' ? mention.parent : mention;
    const { parent } = target;
    if (parent?.kind === 'Assignment' && parent.target === target) return [unwrap(parent.value)];
    return (parent?.kind === 'Parameter' || parent?.kind === 'ForEach') && parent.variable === mention ? [parent] : [];
  });
  const [only] = values;
  return values.length === 1 && only?.kind === 'ScriptBlock' ? only : null;
}
