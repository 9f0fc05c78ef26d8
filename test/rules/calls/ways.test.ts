// A key or a value fails a call on some paths only if some way leads from where it is set to the call.
import { describe, test } from 'vitest';
import { check } from '../../check.ts';

const USE = "function Use-It { [CmdletBinding()] param($Name, [ValidateSet('a', 'b')]$Kind) }";

const FAULTS = [
  {
    name: 'a key',
    rule: 'unknown-parameter',
    START: '$p = @{ Name = 1 }',
    SPOIL: '$p.Extra = 1',
    MEND: "$null = $p.Remove('Extra')",
    CALL: 'Use-It @p',
  },
  {
    name: 'an entry',
    rule: 'invalid-value',
    START: "$p = @{ Kind = 'a' }",
    SPOIL: "$p['Kind'] = 'c'",
    MEND: "$p.Kind = 'b'",
    CALL: 'Use-It @p',
  },
  {
    name: 'a value',
    rule: 'invalid-value',
    START: "$kind = 'a'",
    SPOIL: "$kind = 'c'",
    MEND: "$kind = 'b'",
    CALL: 'Use-It -Kind $kind',
  },
];

describe.each(FAULTS)('$name', ({ rule, ...parts }) => {
  const script = (shape, marker = '') => {
    const body = shape.replace(/START|SPOIL|MEND|CALL/g, (part) => parts[part]);
    return `${USE}\nfunction Start-It { ${body} }${marker}`;
  };

  test.each([
    'START; foreach ($i in $all) { CALL; SPOIL; Send-It; MEND }',
    'START; foreach ($i in $all) { CALL; SPOIL; START }',
    'START; foreach ($i in $all) { CALL; SPOIL; break }',
    'START; foreach ($i in $all) { if ($i) { SPOIL; return }; CALL }',
    'START; foreach ($i in $all) { CALL; SPOIL; if ($i) { MEND } else { throw } }',
    'START; foreach ($i in $all) { CALL; try { SPOIL; Send-It } finally { MEND } }',
    'START; while ($true) { try { CALL; break } catch { SPOIL; Send-It; throw } }',
    'START; $all | ForEach-Object { CALL; SPOIL; MEND }',
    'START; switch ($mode) { 1 { CALL } default { SPOIL } }',
    'START; switch ($mode) { 1 { SPOIL; exit } }; CALL',
    'START; if ($mode) { SPOIL; Stop-Script }; CALL',
    'START; foreach ($i in $all) { CALL; SPOIL; foreach ($j in 1, 2) { MEND } }',
    'START; . { CALL; SPOIL }',
    '[CmdletBinding()] param($Name) begin { START } process { CALL; SPOIL }',
  ])('does not get there in %s', (shape) => check(rule, script(shape)));

  test.each([
    'START; foreach ($i in $all) { CALL; SPOIL }',
    'START; foreach ($i in $all) { CALL; SPOIL; if ($i) { MEND } }',
    'START; foreach ($i in $all) { CALL; SPOIL; if ($i) { continue }; MEND }',
    'START; foreach ($i in $all) { CALL; foreach ($j in $i) { SPOIL; break } }',
    'START; foreach ($i in $all) { CALL; switch ($i) { 1 { SPOIL; break } } }',
    'START; foreach ($i in $all) { try { CALL; SPOIL; Send-It; MEND } catch { } }',
    'START; foreach ($i in $all) { CALL; SPOIL; foreach ($j in $i) { MEND } }',
    'START; foreach ($i in $all) { SPOIL; break }; CALL',
    'START; try { SPOIL; Send-It } catch { CALL }',
    'START; $all | ForEach-Object { CALL; SPOIL; return }',
    'START; $all | . { process { CALL; SPOIL } }',
    '[CmdletBinding()] param([Parameter(ValueFromPipeline)]$Name) begin { START } process { CALL; SPOIL }',
    'begin { START } process { CALL; SPOIL }',
  ])('gets there in %s', (shape) => check(rule, script(shape, ` # expect: ${rule}`)));
});
