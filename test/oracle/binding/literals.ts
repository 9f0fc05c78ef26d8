// The types and values that random signatures and calls are made of.
import type { Parameter } from '../../../core/signature/signature.ts';
import { shortTypeName } from '../../../core/signature/type-names.ts';
import type { Random } from './random.ts';

/** Declared before every case. */
export const PRELUDE = [
  'enum Shade { Red; Green; Grey = 5 }',
  '[Flags()] enum Access { Read = 1; Write = 2; Run = 4 }',
  'class Point { [int]$X; [int]$Y }',
].join('\n');

const INTEGERS = ['1', '2', '5', '0', '42', "'7'"];
const WORDS = ["'red'", "'blue'", "'abc'", "'a b'", "'x'", "'12'"];

/** For each type, values that it accepts. */
const FITTING: Record<string, string[]> = {
  string: WORDS,
  int: INTEGERS,
  long: [...INTEGERS, '3000000000'],
  byte: INTEGERS,
  uint32: INTEGERS,
  double: ['1.5', '2', "'2.5'", '0.25'],
  decimal: ['1.5', '2', '3d'],
  bool: ['$true', '$false', '1', '0'],
  switch: ['$true', '$false'],
  char: ["'x'", '65'],
  object: [...WORDS, ...INTEGERS, '$true', '@{ Id = 1 }', '@(1, 2)'],
  psobject: ["'abc'", '5', '([pscustomobject]@{ Id = 1 })'],
  'string[]': [...WORDS, "@('red', 'blue')", "@('abc')", "@('x', 'y', 'z')"],
  'int[]': [...INTEGERS, '@(1, 2)', '@(3)', "@(1, '2', 3)"],
  'object[]': ["'abc'", '5', "@(1, 'red')"],
  'bool[]': ['$true', '@($true, $false)', '@(1, 0)'],
  array: ["'abc'", '5', '@(1, 2)'],
  'System.Collections.Generic.List[string]': ["'abc'", "@('red', 'blue')"],
  'System.Collections.ArrayList': ['@(1, 2)', "@('abc')"],
  'Nullable[int]': [...INTEGERS, '$null'],
  hashtable: ['@{ Id = 1 }', '@{}', "@{ Name = 'x'; Size = 2 }"],
  'System.Collections.IDictionary': ['@{ Id = 1 }'],
  scriptblock: ['{ 1 }', "{ 'red' }"],
  datetime: ["'2020-01-02'", "([datetime]'2021-03-04')"],
  timespan: ["'1:30'", "'0:00:05'", '100'],
  guid: ["'6f9619ff-8b86-d011-b42d-00c04fc964ff'"],
  version: ["'1.2'", "'1.2.3'", "([version]'2.0')"],
  uri: ["'https://example.com/a'", "'abc'"],
  regex: ["'abc'", "'^a'"],
  'System.IO.FileInfo': ["'abc'", "'a.txt'"],
  DayOfWeek: ["'Monday'", "'fri'", '1', '([DayOfWeek]::Sunday)'],
  Shade: ["'Red'", "'green'", '5', '([Shade]::Grey)'],
  Access: ["'Read'", "'Read, Write'", '3'],
  Point: ['@{ X = 1 }', '@{ X = 1; Y = 2 }'],
};

// prettier-ignore
const ODD = [
  '$null', "''", "' '", '@()', '(-1)', '300', '70000', '3000000000', '10.4', '007', '0x10', '1kb', "'0x10'", "'1e2'",
  "'true'", "'RED'", "'gr'", "'2020-13-45'", "'-Name'", "'abcdefgh'", '@($null)', "@('red', '')", '@(1, $null)', '{ }',
  '@(1, 2, 3, 4)', '{ $_ }', "([char]'x')", '([long]5)', '([string]5)', "([string[]]@('a', 'b'))", '([switch]$true)',
];

const ANY = [...new Set(Object.values(FITTING).flat())];
const COMMON_TYPES = ['string', 'string', 'string', 'int', 'int', 'switch', 'switch', 'string[]', 'object', 'bool'];
const TYPES = Object.keys(FITTING);

export function randomType(random: Random): string {
  return random.pick(random.chance(62) ? COMMON_TYPES : TYPES);
}

export function anyLiteral(random: Random): string {
  return random.pick(random.chance(35) ? ODD : random.chance(50) ? [...WORDS, ...INTEGERS] : ANY);
}

/** Usually one that the parameter accepts. */
export function literalFor({ type, validators }: Parameter, random: Random): string {
  if (random.chance(12)) return anyLiteral(random);
  const allowed = validators.find((validator) => validator.kind === 'set')?.values;
  if (allowed && random.chance(85)) return `'${random.pick(allowed)}'`;
  const written = type ?? 'object';
  return random.pick(FITTING[written] ?? FITTING[shortTypeName(written).toLowerCase()] ?? [...WORDS, ...INTEGERS]);
}
