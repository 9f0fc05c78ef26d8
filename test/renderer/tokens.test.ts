import fc from 'fast-check';
import { expect, test } from 'vitest';
import { tokensIn } from '../../renderer/editor/tokens.ts';

const spelled = (text) => tokensIn(text, 0, text.length).map(({ kind, from, to }) => `${kind} ${text.slice(from, to)}`);

test.each([
  [
    'if ($a -eq 1kb) { [int] $env:B }',
    ['keyword if', 'variable $a', 'parameter -eq', 'number 1kb', 'type int', 'variable $env:B'],
  ],
  ['ForEach-Object Get-Process $a.End C:\\data\\x2 @splat', ['variable $a', 'variable @splat']],
  ["a#b # it's\n<# \" #> 'x'", ["comment # it's", 'comment <# " #>', "string 'x'"]],
  ['"a `" $b $(f ")" \'"\')" 1', ['string "a `" $b $(f ")" \'"\')"', 'variable $b', 'number 1']],
  ["@'\n'$a\n'@ 1", ["string @'\n'$a\n'@", 'number 1']],
  ['@"\n"@ @"\n"$a\n"@', ['string @"\n"@', 'string @"\n"$a\n"@', 'variable $a']],
  ['"Data[@Name=$a] @b"', ['string "Data[@Name=$a] @b"', 'variable $a']],
  ["`' ‘open", ['string ‘open']],
])('%j', (text, tokens) => {
  expect(spelled(text)).toEqual(tokens);
});

test('a stretch far down has the tokens that it has in the whole text, all inside that', () => {
  const piece = fc.constantFrom(
    '"',
    "'",
    '@"\n',
    '\n"@',
    '<#',
    '#>',
    '#',
    '$(',
    ')',
    '`',
    ' ',
    '\n',
    '$a',
    'if',
    '-b',
    '1',
  );
  const property = fc.property(
    fc.array(piece, { maxLength: 20 }),
    fc.array(piece, { maxLength: 20 }),
    (above, below) => {
      const top = `${above.join('')}\n`;
      const text = top + below.join('');
      const whole = tokensIn(text, 0, text.length);
      expect(whole.every(({ from, to }) => from < to && to <= text.length)).toBe(true);
      expect(tokensIn(text, top.length, text.length)).toEqual(whole.filter(({ to }) => to > top.length));
    },
  );
  fc.assert(property, { seed: 1, numRuns: 500 });
});
