// What each attribute means for the parameter that it stands on, whether it is declared or built in `dynamicparam`.
import { sameName } from '../text/words.ts';
import type { Value } from '../values/value.ts';
import { integerOf, knownAttribute, stringOf, stringsOf, truthOf } from './attributes.ts';
import { ALL_SETS, type Membership, type Parameter, type Validator } from './signature.ts';

export interface AttributeUse {
  /** As written. */
  name: string;
  positional: Value[];
  named(name: string): Value | undefined;
  /** Its source, without the brackets. */
  text(): string;
}

const NO_POSITION = -(2 ** 31);
const SIGNS = ['Positive', 'NonNegative', 'Negative', 'NonPositive'] as const;
const IGNORED_BY_BINDING = /(?:^|\.)(?:obsolete|suppressmessage|description|hidden)(?:attribute)?$/i;

/** False when something that decides names, sets or positions could not be worked out. */
export function applyAttribute(parameter: Parameter, use: AttributeUse): boolean {
  const name = knownAttribute(use.name)?.name;
  switch (name) {
    case 'Parameter':
      return addMembership(parameter, use);
    case 'Alias': {
      const aliases = stringsOf(use.positional);
      for (const alias of aliases ?? []) parameter.aliases.push(alias);
      return aliases !== undefined;
    }
    case 'AllowNull':
      parameter.allows.push('Null');
      return true;
    case 'AllowEmptyString':
      parameter.allows.push('EmptyString');
      return true;
    case 'AllowEmptyCollection':
      parameter.allows.push('EmptyCollection');
      return true;
    case undefined:
      if (IGNORED_BY_BINDING.test(use.name)) return true;
      parameter.transformed = true;
      if (/validate/i.test(use.name)) parameter.validators.push({ kind: 'other', text: use.text() });
      // An experimental feature decides whether the parameter exists at all.
      return !/experimental/i.test(use.name);
    default:
      if (name.startsWith('Validate') || name === 'PSTypeName') {
        parameter.validators.push(validatorOf(name, use) ?? { kind: 'other', text: use.text() });
      }
      return true;
  }
}

function addMembership(parameter: Parameter, use: AttributeUse): boolean {
  let isKnown = use.positional.length === 0;
  function read<T>(name: string, convert: (value: Value) => T | undefined): T | undefined {
    const value = use.named(name);
    const converted = value && convert(value);
    if (value && converted === undefined) isKnown = false;
    return converted;
  }
  const set = read('ParameterSetName', stringOf);
  const position = read('Position', integerOf) ?? NO_POSITION;
  const mandatory = use.named('Mandatory');
  const membership: Membership = {
    set: !set || sameName(set, ALL_SETS) ? ALL_SETS : set,
    // Taking it for optional never makes a good call fail.
    mandatory: (mandatory && truthOf(mandatory)) ?? false,
    position: position === NO_POSITION ? null : position,
    fromPipeline: read('ValueFromPipeline', truthOf) ?? false,
    byPropertyName: read('ValueFromPipelineByPropertyName', truthOf) ?? false,
    remaining: read('ValueFromRemainingArguments', truthOf) ?? false,
  };
  parameter.memberships.push(membership);
  return isKnown;
}

function validatorOf(name: string, use: AttributeUse): Validator | undefined {
  const [first, second] = use.positional;
  switch (name) {
    case 'ValidateNotNull':
      return { kind: 'notNull' };
    case 'ValidateNotNullOrEmpty':
      return { kind: 'notNullOrEmpty' };
    case 'ValidateNotNullOrWhiteSpace':
      return { kind: 'notNullOrWhiteSpace' };
    case 'ValidateScript':
      return {
        kind: 'script',
        text: use
          .text()
          .replace(/^[^{]*/, '')
          .replace(/\)$/, '')
          .trim(),
      };
    case 'ValidateUserDrive':
      return { kind: 'drive', drives: ['User'] };
    case 'ValidateDrive': {
      const drives = stringsOf(use.positional);
      return drives && { kind: 'drive', drives };
    }
    case 'ValidateSet': {
      const values = stringsOf(use.positional);
      const setting = use.named('IgnoreCase');
      const ignoreCase = !setting || truthOf(setting) !== false;
      return values?.length ? { kind: 'set', values, ignoreCase } : undefined;
    }
    case 'ValidatePattern': {
      const pattern = first && stringOf(first);
      const options = regexOptions(use.named('Options'));
      return pattern && options ? { kind: 'pattern', pattern, options } : undefined;
    }
    case 'ValidateRange': {
      if (first && second)
        return isBound(first) && isBound(second) ? { kind: 'range', min: first, max: second } : undefined;
      const sign = SIGNS.find((word) => first && sameName(word, enumText(first) ?? ''));
      return sign && { kind: 'sign', sign };
    }
    case 'ValidateLength':
    case 'ValidateCount': {
      const [min, max] = use.positional.map(integerOf);
      if (min === undefined || max === undefined) return undefined;
      return { kind: name === 'ValidateLength' ? 'length' : 'count', min, max };
    }
    default:
      return undefined;
  }
}

function isBound(value: Value): boolean {
  return value.kind === 'cast' ? isBound(value.value) : value.kind === 'number' || value.kind === 'string';
}

/** `'None'` and `[RegexOptions]::None` alike. */
function enumText(value: Value): string | undefined {
  return value.kind === 'cast' ? enumText(value.value) : value.kind === 'string' ? value.value : undefined;
}

/** Giving any options replaces the default, which is to ignore case. */
function regexOptions(value: Value | undefined): string[] | undefined {
  if (!value) return ['IgnoreCase'];
  const known = [
    'None',
    'IgnoreCase',
    'Multiline',
    'Singleline',
    'IgnorePatternWhitespace',
    'CultureInvariant',
    'Compiled',
    'ExplicitCapture',
  ];
  const options = enumText(value)
    ?.split(',')
    .map((word) => known.find((option) => sameName(option, word.trim())));
  return options?.every((option) => option !== undefined) ? options.filter((option) => option !== 'None') : undefined;
}
