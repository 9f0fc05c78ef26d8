import { fileURLToPath } from 'node:url';
import { NEWEST } from '../../../core/binding/versions.ts';
import { linkTexts } from '../link.ts';
import { askPowerShell } from '../powershell.ts';
import type { Case } from './families.ts';

const ADVICE = new Set([
  'ambiguous-sets',
  'collection-as-input-object',
  'current-object-only',
  'load-collision',
  'script-through-expression',
]);
const ON_SOME_PATHS = /^This fails (?:on some paths|unless|when the splat)/;

/** For each case, the first error of its main.ps1, or null if it ran without one. */
export function runCases(cases: Case[]): (string | null)[] {
  const folders = cases.map(({ folder }) => folder);
  return askPowerShell(fileURLToPath(new URL('Invoke-Idioms.ps1', import.meta.url)), folders);
}

/** The errors and warnings, for the version that is the judge, that one run without an error refutes. */
export function complaintsAbout({ folder }: Case): string[] {
  return linkTexts(folder, { targets: [NEWEST] })
    .findings.filter(
      ({ severity, rule, message }) => severity !== 'hint' && !ADVICE.has(rule) && !ON_SOME_PATHS.test(message),
    )
    .map(({ file, severity, rule, message }) => `${file}: ${severity}: ${message} [${rule}]`);
}
