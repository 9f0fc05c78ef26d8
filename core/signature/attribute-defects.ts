// Attributes that parse, but that PowerShell can't construct when the command is called.
import type { Script } from '../summary/script.ts';
import type { Attribute, ParamBlock } from '../syntax/tree.ts';
import { spanOf, type Span } from '../text/span.ts';
import { abridge, counted, listOf, nearest, sameName } from '../text/words.ts';
import { constantOf, knownAttribute, type KnownAttribute } from './attributes.ts';
import { isVariableNamed, literalText, textAt } from './nodes.ts';
import type { Defect } from './signature.ts';

const IMPACTS = ['None', 'Low', 'Medium', 'High'];

export function attributeDefects(block: ParamBlock, script: Script): Defect[] {
  const defects: Defect[] = [];
  for (const { attributes } of [block, ...block.parameters]) {
    for (const attribute of attributes) {
      if (attribute.kind !== 'Attribute') continue;
      const known = knownAttribute(attribute.name);
      if (!known) continue;
      const found = argumentDefect(attribute, known, script) ?? propertyDefect(attribute, known, script);
      // A class of the same name may be the one that is meant.
      if (found && !script.outline.all('Class').some(({ name }) => knownAttribute(name) === known)) defects.push(found);
    }
  }
  return defects;
}

function defect(at: Span, errorId: string, message: string): Defect {
  return { ...spanOf(at), kind: 'invalid-attribute', errorId, message };
}

function argumentDefect(attribute: Attribute, known: KnownAttribute, script: Script): Defect | undefined {
  const { name, arities } = known;
  const { positional, named } = attribute;
  if (arities && !arities.includes(positional.length)) {
    return defect(attribute, 'MethodCountCouldNotFindBest', arityMessage(attribute, known));
  }
  if (name === 'ValidateSet' && positional.length === 0) {
    const remedy = named[0] ? `Put each in quotes, as in '${named[0].name}'.` : 'List them, or remove it.';
    return defect(attribute, 'ArgumentOutOfRange', `[ValidateSet()] has no values, so every call fails. ${remedy}`);
  }
  const [first] = positional;
  if (first?.kind === 'String' && (name === 'ValidateScript' || (name === 'ValidatePattern' && first.value === ''))) {
    const needed = name === 'ValidateScript' ? 'a script block, in braces' : 'a pattern that is not empty';
    return defect(first, 'ExceptionConstructingAttribute', `Every call fails: [${name}()] needs ${needed}.`);
  }
  return arities?.includes(2) && name !== 'Parameter' ? boundsDefect(attribute, name, script) : undefined;
}

function arityMessage({ positional }: Attribute, { name, arities = [], properties }: KnownAttribute): string {
  const start = `Every call fails: [${name}()] takes`;
  if (arities.includes(2) && name !== 'Parameter') return `${start} a minimum and a maximum.`;
  if (!arities.includes(0)) return `${start} one argument, not ${positional.length}.`;
  if (properties.length === 0) return `${start} no arguments. Remove ${positional.length > 1 ? 'them' : 'it'}.`;
  const [first] = positional;
  const meant = first?.kind === 'String' && nearest(first.value, properties);
  return `${start} only named arguments. ${meant ? `Write ${meant} without quotes` : 'Write Name = value'}.`;
}

function boundsDefect(attribute: Attribute, name: string, script: Script): Defect | undefined {
  const [min, max] = attribute.positional.map((node) => constantOf(node, script));
  if (!min || !max) return undefined;
  const isRange = name === 'ValidateRange';
  if (isRange && [min.kind, max.kind].sort().join() === 'number,string') {
    const message = 'Every call fails: the bounds of [ValidateRange()] must be of one type. Write both as numbers.';
    return defect(attribute, 'MinRangeNotTheSameTypeOfMaxRange', message);
  }
  if (min.kind !== 'number' || max.kind !== 'number') return undefined;
  if (!isRange && (min.value < 0 || max.value <= 0)) {
    const message = `Every call fails: [${name}()] needs a minimum of 0 or more and a maximum of 1 or more.`;
    return defect(attribute, 'ExceptionConstructingAttribute', message);
  }
  if (min.value <= max.value) return undefined;
  const errorId = isRange
    ? 'MaxRangeSmallerThanMinRange'
    : `Validate${name === 'ValidateLength' ? 'Length' : 'Range'}MaxLengthSmallerThanMinLength`;
  const swapped = attribute.positional.map((node) => abridge(textAt(script, node))).reverse();
  return defect(
    attribute,
    errorId,
    `Every call fails: the minimum comes first. Write [${name}(${swapped.join(', ')})].`,
  );
}

function propertyDefect(attribute: Attribute, known: KnownAttribute, script: Script): Defect | undefined {
  for (const argument of attribute.named) {
    const property = known.properties.find((name) => sameName(name, argument.name));
    if (!property) return defect(argument, 'PropertyNotFoundForType', unknownPropertyMessage(argument.name, known));
    const { value } = argument;
    if (property === 'HelpMessage' && (literalText(value) === '' || isVariableNamed(value, 'null'))) {
      return defect(argument, 'Argument', 'Every call fails: HelpMessage must not be empty. Write one, or remove it.');
    }
    if (value?.kind !== 'String') continue;
    if (property === 'Position' && /^[a-z]+$/i.test(value.value)) {
      const message = `Every call fails: Position must be a number, not ${abridge(textAt(script, value))}. Leave it out for a named parameter.`;
      return defect(value, 'InvalidCastFromStringToInteger', message);
    }
    const isImpact = (impact: string) => impact.toLowerCase().startsWith(value.value.toLowerCase());
    if (property === 'ConfirmImpact' && /^[a-z]+$/i.test(value.value) && !IMPACTS.some(isImpact)) {
      const message = `Every call fails: ConfirmImpact must be ${listOf(IMPACTS, 'or')}.`;
      return defect(value, 'SubstringDisambiguationEnumParseThrewAnException', message);
    }
  }
  return undefined;
}

function unknownPropertyMessage(written: string, { name, properties, arities }: KnownAttribute): string {
  const start = `Every call fails: [${name}()] has no property ${abridge(written)}.`;
  const meant =
    nearest(written, properties) ??
    properties.find((property) => property.toLowerCase().includes(written.toLowerCase()));
  if (meant) return `${start} Write ${meant}.`;
  if (!arities) return `${start} If it is a value, put it in quotes.`;
  if (properties.length === 0) return `${start} Remove it.`;
  return `${start} It has ${counted(properties.length, 'property', 'properties')}: ${listOf(properties)}.`;
}
