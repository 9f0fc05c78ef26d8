import { expect, it } from 'vitest';
import { analyse } from '../check.ts';

const FUNCTION = `function Send-Note {
  [CmdletBinding(DefaultParameterSetName = 'Plain')]
  param(
    [Parameter(Position = 0, ValueFromPipeline)][ValidateSet('a', 'a b')][string]$Text,
    [Parameter(ParameterSetName = 'Counted')][int]$Count,
    [switch]$Loud
  )
}`;

// Each differs from another in one thing that the binder reads.
const CALLS = [
  'a',
  'b',
  "'a b'",
  'a b',
  '-Text a',
  '-Text:a',
  "'-Text' a",
  '-Text',
  '-Count 1',
  '-Count x',
  '-Count 1, 2',
  '-Count $x',
  '-Count ([string[]]$x)',
  '-Loud',
  '-Loud:$true',
  '-Loud $true',
  '-Loud:"$x"',
  '-Text $null',
]
  .map((text) => `Send-Note ${text}`)
  .concat(
    ["'a'", "'b'", "'a', 'b'", '$x'].flatMap((input) =>
      ['', "-Text { 'a' }", "-Text { 'b' }"].map((text) => `${input} | Send-Note ${text}`),
    ),
  );

function verdictsOn(lines) {
  const { calls } = analyse([FUNCTION, ...lines].join('\n')).files.get('main.ps1');
  return calls.map(({ site, verdict: { binding } }) => [
    binding.outcome,
    binding.sets,
    binding.failure?.errorId,
    binding.risks?.length,
    binding.bound?.map(({ parameter, by, start }) => [parameter.name, by, start - site.start]),
  ]);
}

it('gives a call among others, like and unlike, the verdict that it has alone', () => {
  const alone = CALLS.flatMap((call) => verdictsOn([call]));
  expect(new Set(alone.map(([outcome]) => outcome))).toEqual(new Set(['binds', 'fails']));
  expect(verdictsOn([...CALLS, ...CALLS.toReversed()])).toEqual([...alone, ...alone.toReversed()]);
});
