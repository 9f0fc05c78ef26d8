// Commands in a `dynamicparam` block: `New-Object`, shared script blocks and helper functions.
import type { Command, ScriptBlock } from '../../syntax/tree.ts';
import { wellKnownName, writesAside } from '../../values/well-known.ts';
import { isSwitch } from '../parameter.ts';
import type { Parameter } from '../signature.ts';
import { typeKey } from '../type-names.ts';
import { type Arguments, argumentsOf, bindArguments, NO_ARGUMENTS, parametersMatching } from './arguments.ts';
import { callConventionalHelper, isConventionalHelper } from './conventional-helper.ts';
import { construct, keyOf, typeNameOf, withProperties } from './objects.ts';
import {
  booleanThing,
  certainThings,
  type Item,
  itemsOf,
  NULL_THING,
  type Reader,
  stringThing,
  tableThing,
  type Thing,
  UNKNOWN_THING,
} from './things.ts';
import { assignVariable, loseMentioned } from './variables.ts';

/** What a command that is given no input emits. */
export function callCommand(command: Command, reader: Reader): Item[] {
  const key = wellKnownName(command);
  const emitted = (thing: Thing) => itemsOf(thing, reader.path);
  if (writesAside(key) || key === 'set-strictmode' || key === 'out-null') return [];
  if (key === 'new-object') return [{ thing: newObject(command, reader), when: reader.path }];
  if (key === 'write-output') {
    const { named, positional } = argumentsOf(command, reader, (name) => name === 'noenumerate');
    return [...positional, named.get('inputobject') ?? []].flat().flatMap(emitted);
  }

  const block = blockCalledBy(command, reader);
  const builtBefore = reader.built.length;
  if (block) {
    const parameters = parametersOf(block, reader);
    const takesNoValue = (name: string) => parametersMatching(name, parameters).every(isSwitch);
    const given = key === 'invoke-command' ? NO_ARGUMENTS : argumentsOf(command, reader, takesNoValue);
    const output = callBlock(block, given, reader, command.operator === '.');
    const isFollowed = reader.built.slice(builtBefore).some(({ properties }) => keyOf(properties.entries.get('name')));
    if (isFollowed || !isConventionalHelper(key)) return output;
  }
  if (isConventionalHelper(key)) {
    reader.lost = true;
    const { named, positional } = argumentsOf(command, reader, (name) => /^(?:mandatory|valuefrom)/.test(name));
    return emitted(callConventionalHelper(named, positional, command, reader));
  }
  loseMentioned(command, reader);
  // A dot-sourced file may change any variable.
  if (command.operator === '.') reader.lost = true;
  return emitted(UNKNOWN_THING);
}

export function callBlock(block: ScriptBlock, given: Arguments, reader: Reader, dotSourced = false): Item[] {
  const { scope } = reader;
  const parameters = parametersOf(block, reader);
  if (!dotSourced) reader.scope = { parent: scope, variables: new Map() };
  const { bound, open } = bindArguments(given, parameters, reader);
  if (!dotSourced) {
    const table = tableThing(
      [...bound].map(([{ name }, thing]) => [name.toLowerCase(), thing]),
      reader,
    );
    assignVariable('psboundparameters', { ...table, open }, reader);
  }
  block.paramBlock?.parameters.forEach(({ variable, defaultValue }, index) => {
    const parameter = parameters[index];
    const absent = () => (defaultValue ? reader.evaluate(defaultValue) : emptyValueOf(parameter));
    assignVariable(variable.key, (parameter && bound.get(parameter)) ?? (open ? UNKNOWN_THING : absent()), reader);
  });
  const output = ['begin', 'process', 'end'].flatMap((name) =>
    reader.run(block.blocks.find((named) => named.name === name)?.statements ?? []),
  );
  reader.scope = scope;
  return output;
}

function blockCalledBy(command: Command, reader: Reader): ScriptBlock | undefined {
  const key = wellKnownName(command);
  if (key && key !== 'invoke-command') {
    const named = reader.script.outline.functionsNamed(key);
    return named.length === 1 ? named[0]?.body : undefined;
  }
  const values = key ? command.elements.filter((element) => element.kind !== 'CommandParameter') : [command.name];
  const thing = values.length === 1 && values[0] ? reader.evaluate(values[0]) : UNKNOWN_THING;
  return thing.kind === 'code' ? thing.node : undefined;
}

/** Empty for a helper with a `dynamicparam` block of its own, whose signature may be the one being read. */
function parametersOf(block: ScriptBlock, { script }: Reader): Parameter[] {
  if (block.blocks.some(({ name }) => name === 'dynamicparam')) return [];
  return script.signatureOf(script.outline.bodyOf(block)).parameters;
}

function emptyValueOf(parameter: Parameter | undefined): Thing {
  const type = typeKey(parameter?.type ?? '');
  if (type === 'switch' || type === 'bool') return booleanThing(false);
  if (type === 'int') return { kind: 'constant', value: { kind: 'number', value: 0, type } };
  return type === 'string' ? stringThing('') : NULL_THING;
}

function newObject(command: Command, reader: Reader): Thing {
  const { named, positional, open } = argumentsOf(command, reader, (name) => name === 'strict');
  const rest = [...positional];
  const byName = (...names: string[]) => [...named].find(([key]) => names.some((name) => name.startsWith(key)))?.[1];
  const type = byName('typename') ?? rest.shift() ?? UNKNOWN_THING;
  const list = byName('argumentlist', 'args') ?? rest.shift();
  const given = list ? spreadOut(list) : [];
  const made = construct(open ? '' : typeNameOf(type), given, command, reader);
  const properties = byName('property');
  return properties ? withProperties(made, properties, reader) : made;
}

function spreadOut(thing: Thing): Thing[] {
  return thing.kind === 'list' ? (certainThings(thing) ?? [UNKNOWN_THING]) : [thing];
}
