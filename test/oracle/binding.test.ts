import { expect, test } from 'vitest';
import { disagreements, GRAVE } from './binding/compare.ts';
import { readRecording } from './binding/recording.ts';

const { cases, answers } = readRecording();

test("agrees with PowerShell's recorded answers, and stays sound when values are hidden", () => {
  const found = disagreements(cases, answers);
  expect(found.filter(({ kind }) => GRAVE.includes(kind))).toEqual([]);
  expect(found.map(({ kind, call }) => `${kind}: ${call}`)).toMatchInlineSnapshot(`
    [
      "missed failure: 3d | f 1 abc",
      "wrong error: $table = [ordered]@{ version = 1 }; f -Tag:{ } @table",
      "missed failure: f -Path 1 -Identity 0.25 -FullName abc -5",
      "missed failure: Get-ChildItem -a -Include 'a b'",
      "missed failure: $table = [ordered]@{ ashashtable = ([string[]]@('a', 'b')) }; ConvertFrom-Json @table -DateKind 2 red",
    ]
  `);
});

test('holds a healthy share of calls that bind, and of calls that fail', () => {
  const share = answers.filter((answer) => 'error' in answer).length / answers.length;
  expect(share).toBeGreaterThan(0.3);
  expect(share).toBeLessThan(0.6);
});
