// From what a `dynamicparam` block built to the parameters of a signature.
import { applyAttribute } from '../apply-attribute.ts';
import { stringOf } from '../attributes.ts';
import { isSwitch, plainMembership, plainParameter } from '../parameter.ts';
import type { Membership, Parameter } from '../signature.ts';
import { shortTypeName } from '../type-names.ts';
import { typeNameOf } from './objects.ts';
import {
  entryOf,
  isImpliedBy,
  isNull,
  itemsOf,
  valueOf,
  type Item,
  type ParameterThing,
  type Path,
  type Reader,
} from './things.ts';

export function parameterOf({ properties, at }: ParameterThing, when: Path, reader: Reader): Parameter | undefined {
  const nameThing = entryOf(properties, 'name');
  const name = stringOf(valueOf(nameThing));
  if (!name) {
    reader.lost = true;
    return undefined;
  }
  const { start, end } = (nameThing.kind === 'constant' && nameThing.at) || at;
  const typeName = typeNameOf(entryOf(properties, 'parametertype')) || null;
  const parameter = plainParameter(name, typeName, start, end);
  parameter.memberships = [];
  // It might be a switch, which takes no value.
  let isVague = (parameter.transformed = typeName === null);
  for (const item of itemsOf(entryOf(properties, 'attributes'), when)) {
    if (!applyItem(parameter, item, isImpliedBy(item.when, when))) isVague = true;
  }
  reader.lost ||= isVague;
  parameter.dynamic = dynamicOf(conditionText(when), isVague);
  if (parameter.memberships.length === 0) parameter.memberships.push(plainMembership());
  return parameter;
}

function dynamicOf(condition: string | null, isVague: boolean): Parameter['dynamic'] {
  return isVague ? { condition, isVague } : { condition };
}

/** Returns whether the attribute is understood. */
function applyItem(parameter: Parameter, { thing }: Item, isCertain: boolean): boolean {
  if (thing.kind !== 'attribute') return isNull(thing);
  const name = shortTypeName(thing.name).replace(/attribute$/i, '');
  if (!isCertain && /^validate/i.test(name)) return true;
  return applyAttribute(parameter, {
    name: thing.name,
    // A constructor that takes any number of strings also takes one array of them.
    positional: thing.positional.map(valueOf).flatMap((value) => (value.kind === 'array' ? value.items : value)),
    named(property) {
      const setting = thing.properties.entries.get(property.toLowerCase());
      return setting && (isCertain || property !== 'Mandatory') ? valueOf(setting) : undefined;
    },
    text: () => `${name}, worked out when called`,
  });
}

function conditionText(when: Path): string | null {
  if (when.length < 2) return when[0]?.text ?? null;
  return when.map(({ text }) => (/ -x?or /i.test(text) ? `(${text})` : text)).join(' -and ');
}

/** A parameter that several branches make accepts whatever any of them does. */
export function merged(earlier: Parameter | undefined, later: Parameter): Parameter {
  if (!earlier) return later;
  const conditions = [earlier.dynamic?.condition, later.dynamic?.condition];
  const bySet = new Map<string, Membership>();
  for (const membership of [...earlier.memberships, ...later.memberships]) {
    bySet.set(membership.set, widest(bySet.get(membership.set) ?? membership, membership));
  }
  return {
    ...earlier,
    // A vague parameter that takes a value may also be given as a switch.
    type: isSwitch(earlier) && !isSwitch(later) ? later.type : earlier.type,
    aliases: [...new Set([...earlier.aliases, ...later.aliases])],
    memberships: [...bySet.values()],
    validators: [],
    transformed: true,
    dynamic: dynamicOf(
      conditions.every(Boolean) ? conditions.join(' -or ') : null,
      earlier.dynamic?.isVague ?? later.dynamic?.isVague ?? isSwitch(earlier) !== isSwitch(later),
    ),
  };
}

function widest(a: Membership, b: Membership): Membership {
  return {
    set: a.set,
    mandatory: false,
    position: a.position ?? b.position,
    fromPipeline: a.fromPipeline || b.fromPipeline,
    byPropertyName: a.byPropertyName || b.byPropertyName,
    remaining: a.remaining || b.remaining,
  };
}
