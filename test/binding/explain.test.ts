import { describe, expect, it } from 'vitest';
import { complete } from '../../core/binding/complete.ts';
import { explain } from '../../core/binding/explain.ts';
import { readCall } from '../../core/project/typed-call.ts';
import { analyse } from '../check.ts';

const SOURCE = `function Get-Loan {
    [CmdletBinding(DefaultParameterSetName = 'ByTitle')]
    param(
        [Parameter(ParameterSetName = 'ByTitle', Mandatory, Position = 0)][string]$Title,
        [Parameter(ParameterSetName = 'ByCard', Mandatory, ValueFromPipeline)][Alias('Number')][int]$Card,
        [Parameter(ParameterSetName = 'Late')][switch]$Overdue,
        [ValidateSet('Main', 'East Wing')][string[]]$Branch,
        [ValidateRange(1, 30)][int]$Days,
        [DayOfWeek]$Due
    )
}
1 | Get-Loan -Brnch Main
`;
const project = analyse(SOURCE);
const explained = (text) => explain(project, readCall(project, text).call, text);
const suggested = (text) => explained(text).suggestions.map((suggestion) => suggestion.text);

describe('explain', () => {
  it.each([
    ['Get-Loan -Card 1 -Number 2', '-Number is an alias of it'],
    ['Get-Loan -Num 1 -Card 2', '-Num means it too, through an alias'],
  ])('names the alias by which %s gives a parameter twice', (text, clause) => {
    expect(readCall(project, text).call.verdict.binding.failure.message).toContain(clause);
  });

  it('suggests a common parameter only for a slip', () => {
    const messageOf = (text) => readCall(project, text).call.verdict.binding.failure.message;
    expect(messageOf('Get-Loan Emma -ErorAction Stop')).toContain('Did you mean -ErrorAction?');
    expect(messageOf('Get-Loan Emma -Transaction 1')).not.toContain('Did you mean');
  });

  it('says which argument ruled out which set', () => {
    const text = 'Get-Loan -Bra Main -Title Emma -Number 7';
    const { steps, sets, at, ...verdict } = explained(text);
    expect(verdict).toMatchObject({
      headline: 'Fails: no set has both -Title and -Card',
      errorId: 'AmbiguousParameterSet',
    });
    expect(text.slice(at.start, at.end)).toBe('-Number 7');
    expect(steps.map((step) => [step.text, step.alive.join(), step.fails])).toEqual([
      ['`-Bra Main` is short for `Branch`', 'ByTitle,ByCard,Late', false],
      ['`-Title Emma` binds `Title`', 'ByTitle', false],
      ['`-Number 7` is only in ByCard, which step 2 ruled out', '', true],
    ]);
    expect(sets.map(({ reason }) => reason)).toEqual(['has no -Card', 'has no -Title', 'has no -Title or -Card']);
  });

  it('gives the shortest ways to complete a call when every set lacks something', () => {
    expect(explained('1 | where').detail).toBe(
      'Where-Object lacks a mandatory parameter in each set that it could use. ' +
        'Add -FilterScript for ScriptBlockSet or -Property for EqualSet.',
    );
  });

  it('follows a piped object to its set', () => {
    const { headline, steps, sets } = explained('7 | Get-Loan');
    expect(headline).toBe('Binds in ByCard');
    expect(steps.map(({ text }) => text)).toEqual([
      'Input is piped in, which only ByCard can take',
      'The piped input binds `Card` with 7',
    ]);
    expect(sets.map(({ state }) => state)).toEqual(['ruled-out', 'chosen', 'ruled-out']);
  });

  it("says why it can't tell", () => {
    expect(explained('Get-Loan @query')).toMatchObject({
      outcome: 'unknown',
      detail: 'What @query holds is not known here.',
    });
    expect(explained('Get-Nothing')).toMatchObject({ outcome: 'unknown', steps: [] });
  });

  it('notes a version that answers differently', () =>
    expect(explained('Join-Path a b c').notes[0]).toMatch(/^It fails on PowerShell 5\.1\./));

  it('explains a call where it stands in a file', () => {
    const [call] = project.files.get('main.ps1').calls;
    expect(explain(project, call, SOURCE).suggestions[0].text).toBe('$object | Get-Loan -Branch Main');
  });
});

describe('suggestions', () => {
  it.each([
    ['Get-Loan -Title Emma -Card 7', ['Get-Loan -Title Emma', 'Get-Loan -Card 7']],
    ['Get-Loan', ['Get-Loan -Title $title', 'Get-Loan -Card $card', 'Get-Loan -Overdue']],
    ['Get-Loan Emma -Days 99', ['Get-Loan Emma -Days 30']],
    ['Get-Loan Emma -Branch:East', ['Get-Loan Emma -Branch:Main', "Get-Loan Emma -Branch:'East Wing'"]],
    ['Get-Loan Emma -Dys=3 | Out-Null', ['Get-Loan Emma -Days 3 | Out-Null', 'Get-Loan Emma | Out-Null']],
    ['7 | Get-Loan -Card 8', ['7 | Get-Loan']],
    ['Get-Card | Get-Loan -Card 8 -Days 0', ['Get-Card | Get-Loan -Days 1']],
    ['Get-Loan Emma', []],
  ])('%s', (text, expected) => expect(suggested(text)).toEqual(expected));

  it.each([
    ['Get-Loan -Title=a.txt', 'Get-Loan -Title a.txt'],
    ['Get-Loan -Title=C:\\a=b', 'Get-Loan -Title C:\\a=b'],
    ['Get-Loan -Overdue=$false', 'Get-Loan -Overdue:$false'],
  ])('%s keeps its whole value', (text, first) => expect(suggested(text)[0]).toBe(first));

  it.each([
    'Get-Loan Emma -Days=99',
    'Get-Loan -Overdue=true',
    'Get-Loan -Titel Emma -Branch Mian -Days',
    'Get-Loan -Overdue $false',
    'Get-Loan Emma Main',
    'Get-Loan Emma -D 3',
    'Get-Loan -Card 1 -Number 2',
    'Get-ChildItem -Recursive -Path a -LiteralPath b',
  ])('for %s bind when they are read afresh', (text) => {
    const texts = suggested(text);
    expect(texts.length).toBeGreaterThan(0);
    expect(texts.map((each) => explained(each).outcome)).toEqual(texts.map(() => 'binds'));
  });
});

describe('complete', () => {
  const completed = (marked) => {
    const text = marked.replace('^', '');
    const { options, start, end } = complete(project, readCall(project, text).call, text, marked.indexOf('^'));
    return { replaced: text.slice(start, end), texts: options.map((option) => option.text) };
  };

  it.each([
    ['Get-Loan -D^', ['-Days', '-Due', '-Debug']],
    ['Get-Loan -Num^', ['-Card']],
    ['Get-Loan -Days 1 -Da^', []],
    ['Get-Loan -Overdue -T^', []],
    ['Get-Loan -Branch ^', ['Main', "'East Wing'"]],
    ['Get-Loan -Branch Main,e^', ["'East Wing'"]],
    ['Get-Loan -Due:t^ -Days 2', ['Tuesday', 'Thursday']],
    ['Get-Loan -Overdue:^', ['$true', '$false']],
    ['Get-Loan -ErrorAction St^', ['Stop']],
    ['Get-Lo^an', []],
  ])('%s', (marked, texts) => expect(completed(marked).texts).toEqual(texts));

  it('offers required parameters first', () =>
    expect(completed('Get-Loan -^').texts.slice(0, 3)).toEqual(['-Title', '-Card', '-Overdue']));
  it('replaces the whole word', () => expect(completed('Get-Loan -Br^anc Main').replaced).toBe('-Branc'));
});

it('does not speak of several sets where the default is the only one', () => {
  const text = "function f { [CmdletBinding(DefaultParameterSetName = 'Usual')] param($Size) }\nf 1";
  const alone = analyse(text);
  expect(explain(alone, alone.files.get('main.ps1').calls[0], text).steps.at(-1).text).toBe('Its only set is Usual');
});
