// Follows a `dynamicparam` block, without running it, to the parameters that it returns.
import type { Script } from '../../summary/script.ts';
import type { NamedBlock } from '../../syntax/tree.ts';
import { applyAttribute } from '../apply-attribute.ts';
import { textOf } from '../attributes.ts';
import { plainMembership, plainParameter } from '../parameter.ts';
import type { Parameter } from '../signature.ts';
import { shortTypeName } from '../type-names.ts';
import { evaluate } from './expressions.ts';
import { runStatements } from './statements.ts';
import {
  entryOf,
  follows,
  isNull,
  type Item,
  itemsOf,
  type ParameterThing,
  type Path,
  type Reader,
  UNKNOWN_THING,
  valueOf,
} from './things.ts';
import { assignVariable } from './variables.ts';

export interface DynamicBlock {
  parameters: Parameter[];
  /** It may return others. */
  open: boolean;
  /** It makes parameters, and is sure never to return a dictionary. */
  returnsNoDictionary: boolean;
}

const MOST_STEPS = 20_000;
const DEEPEST = 150;

export function readDynamicBlock(block: NamedBlock, script: Script): DynamicBlock {
  const reader = createReader(script);
  for (const { variable } of script.outline.bodyOf(block).node.paramBlock?.parameters ?? []) {
    assignVariable(variable.key, UNKNOWN_THING, reader);
  }
  const output = reader.run(block.statements).filter(({ thing }) => !isNull(thing));

  const byName = new Map<string, Parameter>();
  for (const { thing, when } of output) {
    if (thing.kind === 'unknown') reader.lost = true;
    if (thing.kind !== 'dictionary') continue;
    for (const item of thing.items) {
      const parameter = parameterOf(item.thing, [...new Set([...item.when, ...when])], reader);
      const key = parameter?.name.toLowerCase() ?? '';
      if (parameter) byName.set(key, merged(byName.get(key), parameter));
    }
  }
  const returnsDictionary = output.some(({ thing }) => thing.kind === 'dictionary' || thing.kind === 'unknown');
  return {
    parameters: [...byName.values()],
    open: reader.lost,
    returnsNoDictionary: reader.built.length > 0 && !returnsDictionary,
  };
}

function createReader(script: Script): Reader {
  let steps = 0;
  let depth = 0;
  function withinBudget<T>(follow: () => T, givenUp: T): T {
    if (++steps > MOST_STEPS || depth > DEEPEST) {
      reader.lost = true;
      return givenUp;
    }
    depth++;
    const result = follow();
    depth--;
    return result;
  }
  const reader: Reader = {
    script,
    scope: { parent: null, variables: new Map() },
    path: [],
    built: [],
    lost: false,
    evaluate: (node) => withinBudget(() => evaluate(node, reader), UNKNOWN_THING),
    run: (statements) =>
      withinBudget(() => {
        const { path } = reader;
        const output: Item[] = [];
        runStatements(statements, output, reader);
        reader.path = path;
        steps += output.length;
        return output;
      }, [{ thing: UNKNOWN_THING, when: reader.path }]),
  };
  return reader;
}

function parameterOf({ properties, at }: ParameterThing, when: Path, reader: Reader): Parameter | undefined {
  const nameThing = entryOf(properties, 'name');
  const name = textOf(valueOf(nameThing));
  if (!name) {
    reader.lost = true;
    return undefined;
  }
  const { start, end } = (nameThing.kind === 'constant' && nameThing.at) || at;
  const type = entryOf(properties, 'parametertype');
  const typeName = type.kind === 'type' ? type.name : textOf(valueOf(type))?.replace(/^\[(.*)\]$/, '$1') || null;
  const parameter = plainParameter(name, typeName, start, end);
  parameter.dynamic = { condition: conditionText(when) };
  parameter.memberships = [];
  // It might be a switch, which takes no value.
  if (typeName === null) reader.lost = parameter.transformed = true;

  for (const item of itemsOf(entryOf(properties, 'attributes'), when)) {
    if (!applyItem(parameter, item, follows(item.when, when))) reader.lost = true;
  }
  if (parameter.memberships.length === 0) parameter.memberships.push(plainMembership());
  return parameter;
}

function applyItem(parameter: Parameter, { thing }: Item, isCertain: boolean): boolean {
  if (thing.kind !== 'attribute') return isNull(thing);
  const name = shortTypeName(thing.name).replace(/attribute$/i, '');
  if (!isCertain && /^validate/i.test(name)) return true;
  const isKnown = applyAttribute(parameter, {
    name: thing.name,
    // A constructor that takes any number of strings also takes one array of them.
    positional: thing.positional.map(valueOf).flatMap((value) => (value.kind === 'array' ? value.items : value)),
    named(property) {
      const setting = thing.properties.entries.get(property.toLowerCase());
      return setting && (isCertain || property !== 'Mandatory') ? valueOf(setting) : undefined;
    },
    text: () => `${name}, worked out when called`,
  });
  return isKnown;
}

function conditionText(when: Path): string | null {
  if (when.length < 2) return when[0]?.text ?? null;
  return when.map(({ text }) => (/ -x?or /i.test(text) ? `(${text})` : text)).join(' -and ');
}

/** A parameter that several branches make accepts whatever any of them does. */
function merged(earlier: Parameter | undefined, later: Parameter): Parameter {
  if (!earlier) return later;
  const conditions = [earlier.dynamic?.condition, later.dynamic?.condition];
  const added = later.memberships.filter(({ set }) => !earlier.memberships.some((other) => other.set === set));
  return {
    ...earlier,
    aliases: [...new Set([...earlier.aliases, ...later.aliases])],
    memberships: [...earlier.memberships, ...added].map((membership) => ({ ...membership, mandatory: false })),
    validators: [],
    transformed: true,
    dynamic: { condition: conditions.every(Boolean) ? conditions.join(' -or ') : null },
  };
}
