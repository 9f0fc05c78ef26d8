// Random functions.
import { plainMembership, plainParameter } from '../../../core/signature/parameter.ts';
import { ALL_SETS, type Membership, type Parameter } from '../../../core/signature/signature.ts';
import { anyLiteral, literalFor, randomType } from './literals.ts';
import type { Random } from './random.ts';

export interface Shape {
  name: string;
  /** Roughly as PowerShell reads them: enough to aim a call. */
  parameters: Parameter[];
}

// prettier-ignore
const NAMES = ['Name', 'Namespace', 'Id', 'Identity', 'Path', 'Port', 'Size', 'Force', 'Filter', 'Version', 'Length', 'Tag', 'Wait'];
const ALIASES = ['N', 'Label', 'Key', 'FullName', 'P', 'Kind', 'Nick', 'Count'];
const SETS = ['A', 'B', 'C', 'D'];

const NOT_EMPTY = ['ValidateNotNull()', 'ValidateNotNullOrEmpty()', 'ValidateNotNullOrWhiteSpace()'];
const FOR_TEXT = [
  "ValidatePattern('^[a-z ]+$')",
  "ValidatePattern('\\w')",
  "ValidatePattern('^[a-z\\d]', Options='None')",
  'ValidateLength(1, 4)',
];
const FOR_NUMBERS = [
  'ValidateRange(0, 10)',
  'ValidateRange(1, 100)',
  'ValidateRange(0.5, 50.0)',
  "ValidateRange('Positive')",
  "ValidateRange('NonNegative')",
  'ValidateScript({ $_ -lt 40 })',
];
const FOR_LISTS = ['ValidateCount(1, 2)', 'ValidateCount(1, 3)'];
const ALLOWANCES = ['AllowNull()', 'AllowEmptyString()', 'AllowEmptyCollection()'];

const BODY = 'process { Save-Binding $PSCmdlet.ParameterSetName $PSBoundParameters.Keys }';

export function randomFunction(random: Random): Shape & { text: string } {
  const isAdvanced = random.chance(88);
  const sets = isAdvanced ? SETS.slice(0, random.pick([0, 0, 1, 2, 2, 2, 3, 3, 4])) : [];
  const style = { sets, isAdvanced, hasPositions: random.chance(65), isPiped: random.chance(45) };
  const aliases = random.shuffled(ALIASES);
  const names = random.shuffled(NAMES).slice(0, Math.max(sets.length, 1) + random.below(4));
  const declared = names.map((name, place) => {
    const parameter = plainParameter(name, randomType(random));
    if (isAdvanced) parameter.memberships = randomMemberships(random, style, place, parameter);
    if (random.chance(20)) parameter.aliases.push(aliases[place] ?? 'Other');
    return { parameter, text: declaration(parameter, isAdvanced, random) };
  });

  const settings: string[] = [];
  if (sets.length > 0 && random.chance(55))
    settings.push(`DefaultParameterSetName='${random.chance(90) ? random.pick(sets) : 'None'}'`);
  if (random.chance(8)) settings.push('SupportsShouldProcess');
  if (random.chance(4)) settings.push('PositionalBinding=$false');
  const parameters = declared.map(({ parameter }) => parameter);
  if (
    parameters.every(({ memberships }) =>
      memberships.every(({ set, position }) => set === ALL_SETS && position === null),
    )
  ) {
    parameters
      .filter(({ type }) => type !== 'switch')
      .forEach(({ memberships }, place) => memberships.forEach((each) => (each.position = place)));
  }
  const head = isAdvanced ? `[CmdletBinding(${settings.join(', ')})] ` : '';
  const dynamic = isAdvanced && random.chance(6) ? dynamicBlock(random, parameters, sets) : '';
  return {
    name: 'f',
    parameters,
    text: `function f { ${head}param(${declared.map(({ text }) => text).join(', ')}) ${dynamic}${BODY} }`,
  };
}

function randomMemberships(
  random: Random,
  style: { sets: string[]; hasPositions: boolean; isPiped: boolean },
  place: number,
  { type }: Parameter,
): Membership[] {
  const own = style.sets[place];
  const others = random.shuffled(style.sets).slice(0, random.pick(own ? [0, 0, 0, 1] : [0, 0, 1, 1, 2]));
  const sets = [...new Set([...(own ? [own] : []), ...others])];
  if (sets.length === 0 || random.chance(4)) sets.push(ALL_SETS);
  const isValue = type !== 'switch' || random.chance(5);
  const make = () => ({
    ...plainMembership(),
    mandatory: random.chance(30),
    position:
      style.hasPositions && isValue && random.chance(60)
        ? own && random.chance(75)
          ? 0
          : random.chance(75)
            ? place
            : random.below(3)
        : null,
    fromPipeline: style.isPiped && isValue && random.chance(40),
    byPropertyName: style.isPiped && random.chance(35),
    remaining: isValue && random.chance(type?.endsWith('[]') ? 15 : 2),
  });
  const shared = make();
  return sets.map((set) => ({ ...(random.chance(65) ? shared : make()), set }));
}

function declaration(parameter: Parameter, isAdvanced: boolean, random: Random): string {
  const { name, type, aliases, memberships } = parameter;
  const attributes = isAdvanced ? memberships.map(membershipText) : [];
  if (aliases.length > 0) attributes.push(`Alias('${aliases.join()}')`);
  if (type !== 'switch' && random.chance(30)) attributes.push(randomValidator(parameter, random));
  if (random.chance(6)) attributes.push(random.pick(ALLOWANCES));
  if (type !== 'object' || random.chance(20)) attributes.push(type ?? 'object');
  const initial =
    type !== 'switch' && random.chance(8)
      ? ` = ${random.chance(95) ? literalFor(parameter, random) : anyLiteral(random)}`
      : '';
  return `${attributes.map((attribute) => `[${attribute}]`).join('')}$${name}${initial}`;
}

function membershipText({ set, mandatory, position, fromPipeline, byPropertyName, remaining }: Membership): string {
  const settings = [
    set !== ALL_SETS && `ParameterSetName='${set}'`,
    mandatory && 'Mandatory',
    position !== null && `Position=${position}`,
    fromPipeline && 'ValueFromPipeline',
    byPropertyName && 'ValueFromPipelineByPropertyName',
    remaining && 'ValueFromRemainingArguments',
  ];
  return `Parameter(${settings.filter(Boolean).join(', ')})`;
}

function randomValidator(parameter: Parameter, random: Random): string {
  const type = parameter.type ?? 'object';
  const isNumber = /^(?:int|long|byte|uint32|double|decimal)/.test(type);
  const isText = /^(?:string|object)/.test(type);
  if (random.chance(6)) return random.pick([...FOR_TEXT, ...FOR_NUMBERS.slice(0, -1), ...FOR_LISTS]);
  if (random.chance(25) || !(isNumber || isText)) return random.pick(NOT_EMPTY);
  if (type.endsWith('[]') && random.chance(40)) return random.pick(FOR_LISTS);
  if (random.chance(60)) return random.pick(isNumber ? FOR_NUMBERS : FOR_TEXT);
  const values = isNumber ? ['1', '2', '7'] : ['red', 'blue', '12'];
  parameter.validators.push({ kind: 'set', values, ignoreCase: true });
  return `ValidateSet('${values.join("', '")}'${random.chance(10) ? ', IgnoreCase=$false' : ''})`;
}

/** Adds one parameter, with no condition. */
function dynamicBlock(random: Random, parameters: Parameter[], sets: string[]): string {
  const parameter = plainParameter(random.pick(['Extra', 'Na', 'Mode']), random.pick(['string', 'int', 'switch']));
  const membership = { ...plainMembership(), mandatory: random.chance(25) };
  if (sets.length > 0 && random.chance(40)) membership.set = random.pick(sets);
  if (parameter.type !== 'switch' && random.chance(20)) membership.position = 9;
  parameters.push({ ...parameter, memberships: [membership] });
  const statements = [
    '$attribute = [Management.Automation.ParameterAttribute]::new()',
    membership.mandatory && '$attribute.Mandatory = $true',
    membership.set !== ALL_SETS && `$attribute.ParameterSetName = '${membership.set}'`,
    membership.position !== null && `$attribute.Position = ${membership.position}`,
    '$attributes = [Collections.ObjectModel.Collection[Attribute]]::new()',
    '$attributes.Add($attribute)',
    '$all = [Management.Automation.RuntimeDefinedParameterDictionary]::new()',
    `$all.Add('${parameter.name}', [Management.Automation.RuntimeDefinedParameter]::new('${parameter.name}', [${parameter.type}], $attributes))`,
    '$all',
  ];
  return `dynamicparam { ${statements.filter(Boolean).join('; ')} } `;
}
