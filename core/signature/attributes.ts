// PowerShell's own attributes, and the values of their arguments.
import type { Script } from '../summary/script.ts';
import type { Attribute, Expression, NumberType } from '../syntax/tree.ts';
import { sameName } from '../text/words.ts';
import { constantText } from '../values/operators.ts';
import { TRUE, UNKNOWN, type Value } from '../values/value.ts';
import { memberKey } from '../values/well-known.ts';
import { typeKey } from './type-names.ts';

export interface KnownAttribute {
  name: string;
  /** The numbers of positional arguments that its constructors take. Absent when any number will do. */
  arities?: number[];
  properties: string[];
}

const COMMON_METADATA = [
  'DefaultParameterSetName',
  'SupportsShouldProcess',
  'SupportsPaging',
  'SupportsTransactions',
  'ConfirmImpact',
  'HelpUri',
  'RemotingCapability',
];

const PARAMETER_PROPERTIES = [
  'Mandatory',
  'Position',
  'ParameterSetName',
  'ValueFromPipeline',
  'ValueFromPipelineByPropertyName',
  'ValueFromRemainingArguments',
  'HelpMessage',
  'HelpMessageBaseName',
  'HelpMessageResourceId',
  'DontShow',
];

export const KNOWN_ATTRIBUTES: readonly KnownAttribute[] = [
  { name: 'CmdletBinding', arities: [0], properties: ['PositionalBinding', ...COMMON_METADATA] },
  { name: 'Parameter', arities: [0, 2], properties: PARAMETER_PROPERTIES },
  { name: 'Alias', properties: [] },
  { name: 'OutputType', properties: ['ParameterSetName', 'ProviderCmdlet'] },
  { name: 'AllowNull', arities: [0], properties: [] },
  { name: 'AllowEmptyString', arities: [0], properties: [] },
  { name: 'AllowEmptyCollection', arities: [0], properties: [] },
  { name: 'ValidateSet', properties: ['IgnoreCase', 'ErrorMessage'] },
  { name: 'ValidatePattern', arities: [1], properties: ['Options', 'ErrorMessage'] },
  { name: 'ValidateScript', arities: [1], properties: ['ErrorMessage'] },
  { name: 'ValidateRange', arities: [1, 2], properties: [] },
  { name: 'ValidateLength', arities: [2], properties: [] },
  { name: 'ValidateCount', arities: [2], properties: [] },
  { name: 'ValidateNotNull', arities: [0], properties: [] },
  { name: 'ValidateNotNullOrEmpty', arities: [0], properties: [] },
  { name: 'ValidateNotNullOrWhiteSpace', arities: [0], properties: [] },
  { name: 'ValidateDrive', properties: [] },
  { name: 'ValidateUserDrive', arities: [0], properties: [] },
  { name: 'ValidateTrustedData', arities: [0], properties: [] },
  { name: 'SupportsWildcards', arities: [0], properties: [] },
  { name: 'PSDefaultValue', arities: [0], properties: ['Value', 'Help'] },
  { name: 'PSTypeName', arities: [1], properties: [] },
  { name: 'ArgumentCompleter', arities: [1], properties: [] },
  { name: 'ArgumentCompletions', properties: [] },
];

const LIMITS = new Map<string, [type: NumberType, min: number, max: number]>([
  ['byte', ['byte', 0, 255]],
  ['int16', ['short', -(2 ** 15), 2 ** 15 - 1]],
  ['uint16', ['ushort', 0, 2 ** 16 - 1]],
  ['int', ['int', -(2 ** 31), 2 ** 31 - 1]],
  ['uint32', ['uint', 0, 2 ** 32 - 1]],
  ['long', ['long', -(2 ** 63), 2 ** 63]],
  ['uint64', ['ulong', 0, 2 ** 64]],
  ['double', ['double', -Number.MAX_VALUE, Number.MAX_VALUE]],
]);

let knownBySpelling: Map<string, KnownAttribute> | undefined;

/** Finds it in any case, with or without its namespace and its `Attribute` suffix. */
export function knownAttribute(name: string): KnownAttribute | undefined {
  knownBySpelling ??= new Map(KNOWN_ATTRIBUTES.map((known) => [known.name.toLowerCase(), known]));
  const key = name.toLowerCase();
  return knownBySpelling.get(key) ?? knownBySpelling.get(typeKey(key).replace(/attribute$/, ''));
}

export function attributesNamed(nodes: readonly { kind: string }[], name: string): Attribute[] {
  return nodes.filter((node): node is Attribute => isAttribute(node) && knownAttribute(node.name)?.name === name);
}

function isAttribute(node: { kind: string }): node is Attribute {
  return node.kind === 'Attribute';
}

/** A bare name, as in `Mandatory`, is true. */
export function namedArgument(attribute: Attribute, name: string, script: Script): Value | undefined {
  const argument = attribute.named.find((named) => sameName(named.name, name));
  return argument && (argument.value ? constantOf(argument.value, script) : TRUE);
}

/** The value of an attribute's argument, which PowerShell requires to be a constant or a script block. */
export function constantOf(node: Expression, script: Script): Value {
  if (node.kind === 'ScriptBlock') return { kind: 'block', start: node.start, end: node.end, output: UNKNOWN };
  if (node.kind === 'Member' && node.target.kind === 'TypeLiteral') {
    const [type, min, max] = LIMITS.get(typeKey(node.target.type)) ?? [];
    const value = memberKey(node) === 'maxvalue' ? max : memberKey(node) === 'minvalue' ? min : undefined;
    if (type && value !== undefined) return { kind: 'number', value, type };
  }
  return script.valueOf(node);
}

/** A constant as a [bool], so that `'false'` is true. Undefined where that is not known. */
export function truthOf(value: Value): boolean | undefined {
  switch (value.kind) {
    case 'null':
      return false;
    case 'boolean':
    case 'number':
    case 'string':
      return Boolean(value.value);
    case 'block':
      return true;
    case 'cast':
      return typeKey(value.type) === 'bool' ? truthOf(value.value) : undefined;
    default:
      return undefined;
  }
}

/** A constant as a [string]. Undefined where that is not known. */
export function stringOf(value: Value): string | undefined {
  switch (value.kind) {
    case 'array':
      return value.open ? undefined : stringsOf(value.items)?.join(' ');
    case 'cast':
      return typeKey(value.type) === 'string' ? stringOf(value.value) : undefined;
    default:
      return constantText(value);
  }
}

export function stringsOf(values: readonly Value[]): string[] | undefined {
  const texts = values.map(stringOf);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

/** A constant as an [int]. Undefined where that is not known. */
export function integerOf(value: Value): number | undefined {
  switch (value.kind) {
    case 'null':
      return 0;
    case 'boolean':
      return Number(value.value);
    case 'number':
      return Math.abs(value.value % 1) === 0.5 ? 2 * Math.round(value.value / 2) : Math.round(value.value);
    case 'string':
      return /^[+-]?\d*$/.test(value.value.trim()) ? Number(value.value) || 0 : undefined;
    case 'cast':
      return typeKey(value.type) === 'int' ? integerOf(value.value) : undefined;
    default:
      return undefined;
  }
}
