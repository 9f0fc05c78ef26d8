import { expect, it } from 'vitest';
import { fingerprints } from '../../core/project/fingerprint.ts';
import { analyse } from '../check.ts';

const LINES = ['Get-Item -Colour red', 'Get-Date -Colour red', 'Get-Date -Colour red'];

function printsOf(example) {
  const project = analyse(example);
  const prints = fingerprints(project);
  return project.findings.filter(({ rule }) => rule === 'unknown-parameter').map((finding) => prints.get(finding));
}

const original = () => printsOf(LINES.join('\n'));

it('tells findings apart, even on equal lines', () => {
  expect(new Set(original()).size).toBe(3);
});

it('survives moved lines, line ends and indentation', () => {
  expect(printsOf(`# New\r\nif ($a) {\r\n\t${LINES.join('  \r\n\t')}\r\n}`)).toEqual(original());
  expect(printsOf(LINES.toReversed().join('\r')).sort()).toEqual(original().sort());
});

it('changes with the line or the file', () => {
  expect(original()).not.toContain(printsOf('Get-Item -Colour blue')[0]);
  expect(original()).not.toContain(printsOf({ 'other.ps1': LINES[0] })[0]);
});

it('stays what stored baselines hold', () => {
  expect(original()).toMatchInlineSnapshot(`
    [
      "408d378622c32a0c:1",
      "d62e2b739b2ec8ee:1",
      "d62e2b739b2ec8ee:2",
    ]
  `);
});
