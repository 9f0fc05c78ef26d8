import { abridge } from '../text/words.ts';
import type { Value } from '../values/value.ts';
import type { Parameter, Validator } from './signature.ts';

/** What a parameter accepts, in a few words. */
export interface Constraint {
  /** Complete by itself, such as "0 to 10" or "One of Hot, Cool". */
  text: string;
  /** The values of a `ValidateSet`, for a view that shows them one by one instead. */
  choices?: string[];
  /** The source that the words stand for, where they leave something out. */
  detail?: string;
}

const PLAIN_WORDS = {
  notNull: 'Not null',
  notNullOrEmpty: 'Not null or empty',
  notNullOrWhiteSpace: 'Not null or blank',
  Positive: 'Above 0',
  NonNegative: '0 or more',
  Negative: 'Below 0',
  NonPositive: '0 or less',
  Null: 'May be null',
  EmptyString: 'May be an empty string',
  EmptyCollection: 'May be an empty collection',
} as const;

export function constraintsOf({ validators, allows }: Parameter): Constraint[] {
  return [...validators.map(describe), ...allows.map((allowance) => ({ text: PLAIN_WORDS[allowance] }))];
}

function describe(validator: Validator): Constraint {
  switch (validator.kind) {
    case 'set': {
      const text = `One of ${validator.values.join(', ')}${validator.ignoreCase ? '' : ' (in that case)'}`;
      return { text, choices: validator.values };
    }
    case 'pattern':
      return { text: `Matches ${abridge(validator.pattern)}`, detail: validator.pattern };
    case 'range': {
      const { min, max } = validator;
      const isUnbounded = max.kind === 'number' && (max.value === 2 ** 31 - 1 || max.value >= 2 ** 63);
      const text = `${boundText(min)} to ${boundText(max)}`;
      return isUnbounded ? { text: `${boundText(min)} or more`, detail: text } : { text };
    }
    case 'sign':
      return { text: PLAIN_WORDS[validator.sign] };
    case 'length':
    case 'count': {
      const { kind, min, max } = validator;
      const unit = `${kind === 'length' ? 'character' : 'item'}${max === 1 ? '' : 's'}`;
      return { text: min === max ? `${max} ${unit}` : `${min} to ${max} ${unit}` };
    }
    case 'drive':
      return { text: `A path on ${validator.drives.map((drive) => `${drive}:`).join(', ')}` };
    case 'script':
      return { text: 'Checked by a script', detail: validator.text };
    case 'other':
      return { text: abridge(validator.text), detail: validator.text };
    default:
      return { text: PLAIN_WORDS[validator.kind] };
  }
}

function boundText(bound: Value): string {
  if (bound.kind === 'cast') return boundText(bound.value);
  return bound.kind === 'number' || bound.kind === 'string' ? String(bound.value) : '…';
}
