import { describe, expect, it } from 'vitest';
import { advanced, outcome, risksOf, verdictOf } from './outcome.ts';

const RIVALS = "[P(S='Number', Position=0)][int]$Number, [P(S='Text', Position=0)][string]$Text";
const EITHER = "[P(S='A', Mandatory)]$Alpha, [P(S='B', Mandatory)]$Beta, $Note";
const PIPED = '[P(ValueFromPipeline)][string]$Name';

describe('a value that is not known', () => {
  it.each([
    [RIVALS, 'f $x', 'Number|Text: Number'],
    [RIVALS, 'f "a$x"', 'Text: Text'],
    [RIVALS, 'f ([int]$x)', 'Number: Number'],
    ["[P(S='A', Position=0)][string]$One, [P(S='B', Position=0)][string]$Two", 'f $x', 'AmbiguousParameterSet'],
    ["[ValidateSet('a')][string]$One", 'f $x', '*: One'],
    [
      "[P(S='A', Position=0)][PSTypeName('Cat')]$Cat, [P(S='B', Position=0)][PSTypeName('Dog')]$Dog",
      'f $x',
      'A|B: Cat',
    ],
    ['[Collections.ArrayList]$One', "f ($x ? 'a' : 2)", '*: One'],
    ['[bool]$One', 'f "a$x"', 'ParameterArgumentTransformationError'],
    ['[int[]]$One', "f $x, 'ten'", 'ParameterArgumentTransformationError'],
    ['[Vendor.Widget]$One', "f 'anything'", '*: One'],
    ['[P(ValueFromRemainingArguments)][ValidateCount(2, 2)][object[]]$Rest', 'f $x', '*: Rest'],
    [PIPED, "'a' | f -Name $mayBeBlock", '*: Name'],
    [
      "[P(S='A', Position=0, ValueFromPipeline)][string]$Name, [P(S='B', ValueFromRemainingArguments)]$Rest",
      'f $mayBeBlock',
      'A|B: Name',
    ],
    [PIPED, '\'a\' | f -Name "b$x"', 'InputObjectNotBound'],
  ])('%s: %s', (parameters, call, expected) => expect(outcome(advanced(parameters, call))).toBe(expected));
});

describe('one of several values', () => {
  const call = (first, second) =>
    advanced("[ValidateSet('on', 'off')]$Mode", `$mode = if ($x) { '${first}' } else { '${second}' }; f $mode`);

  it('fails only if all do', () => expect(outcome(call('up', 'down'))).toBe('ParameterArgumentValidationError'));
  it('is a risk if one does', () => expect(risksOf(call('on', 'down'))).toEqual(['ParameterArgumentValidationError']));
  it('is no risk if none does', () => expect(risksOf(call('on', 'off'))).toEqual([]));
});

describe('a key that is only possible', () => {
  const splat = (...keys) => `$s = @{}; ${keys.map((key) => `if (Test-It) { $s.${key} = 1 }`).join('; ')}; f @s`;

  it('may choose either set', () => expect(outcome(advanced(EITHER, splat('Alpha', 'Beta')))).toBe('A|B: Alpha'));
  it('is no risk beside another possible key', () =>
    expect(risksOf(advanced(EITHER, splat('Alpha', 'Beta')))).toEqual([]));
  it("can't mend a call that fails both ways", () =>
    expect(outcome(advanced(EITHER, splat('Note')))).toBe('AmbiguousParameterSet'));
  it('is a risk when it is unknown', () =>
    expect(risksOf(advanced('$Note', splat('Colour')))).toEqual(['NamedParameterNotFound']));
  it('is a risk when it clashes', () =>
    expect(risksOf(advanced(EITHER, `${splat('Beta')} -Alpha 1`))).toEqual(['AmbiguousParameterSet']));
  it('may be collected, and so choose a set', () => {
    const parameters = "[P(S='A', ValueFromRemainingArguments)]$Rest, [P(S='B')]$Other";
    expect(outcome(advanced(parameters, splat('Colour'), "DefaultParameterSetName='B'"))).toBe('B|A:');
  });
  it('may leave a position free', () => expect(outcome(advanced('$Note', `${splat('Note')} 5`))).toBe('*: Note'));
});

describe('a splat that is not known', () => {
  it.each([
    ['f @rest', 'unknown'],
    ['f -Note @rest', 'unknown'],
    ['f @rest -Colour red', 'NamedParameterNotFound'],
    ['f -Alpha 1 -Beta 2 @rest', 'AmbiguousParameterSet'],
    ['f -Note 1 -Note 2 @rest', 'ParameterAlreadyBound'],
    ['f 1 @rest', 'PositionalParameterNotFound'],
    ['f @rest 1', 'unknown'],
  ])('%s', (call, expected) => expect(outcome(advanced(EITHER, `$rest = Get-Rest; ${call}`))).toBe(expected));
});

describe('piped input that is not known', () => {
  const TWO =
    "[P(S='A', Mandatory, ValueFromPipeline)][int]$Id, [P(S='B', Mandatory, ValueFromPipelineByPropertyName)]$Name";

  it('may end in any set that it can complete', () => expect(outcome(advanced(TWO, 'Get-It | f'))).toBe('A|B:'));
  it('ends in the default set if it rules none out', () =>
    expect(
      outcome(advanced(`${PIPED}, [P(S='A')]$One, [P(S='B')]$Two`, 'Get-It | f', "DefaultParameterSetName='B'")),
    ).toBe('B: Name'));
  it('may be empty, so having no taker is only a risk', () =>
    expect(risksOf(advanced('$Name', 'Get-It | f'))).toEqual(['InputObjectNotBound']));
  it("can't supply what is not piped", () =>
    expect(outcome(advanced(`${PIPED}, [P(Mandatory)]$Size`, 'Get-It | f'))).toBe('MissingMandatoryParameter'));
});

describe('very large declarations', () => {
  const range = (count) => Array.from({ length: count }, (_, place) => place);
  const parameters = range(480)
    .map(
      (place) =>
        `[P(S='S${place % 32}'${place < 32 ? ', Mandatory, Position=0' : ''}, ValueFromPipelineByPropertyName)][Vendor.T${place}]$P${place}x`,
    )
    .join(', ');

  it('tells the last of 32 sets from the others', () =>
    expect(outcome(advanced(parameters, 'f -P31x 1 -P479x 2'))).toBe('S31: P31x, P479x'));
  it('stops trying ways, and does not call that a failure', () =>
    expect(outcome(advanced(parameters, 'f $x'))).not.toMatch(/Ambiguous|Missing/));
  it('gets through hundreds of possible keys', () => {
    const script = `${advanced(parameters, '')}\nfunction g { [CmdletBinding()] param(${range(480).map((place) => `$P${place}x`)}) f @PSBoundParameters }`;
    expect(verdictOf(script).binding.sets).toHaveLength(32);
  });
  it('matches a pattern that would backtrack for ever', () =>
    expect(outcome(advanced("[ValidatePattern('^(a+)+$')]$Text", `f '${'a'.repeat(500)}!'`))).toBe(
      'ParameterArgumentValidationError',
    ));
  it('takes any name for a parameter', () =>
    expect(outcome(advanced('$__proto__, $constructor', 'f -__proto__ 1 -constr 2'))).toBe(
      '*: __proto__, constructor',
    ));
});
