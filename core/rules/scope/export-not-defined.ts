import { nearest } from '../../text/words.ts';
import type { Rule } from '../rule.ts';

/** Each compares a name with all of its module's. */
const MOST_GUESSES = 500;

const MODULE = "function Get-Seed { 'seed' }\nExport-ModuleMember -Function";

export const exportNotDefined: Rule = {
  id: 'export-not-defined',
  severity: 'warning',
  help: {
    what: 'A manifest or `Export-ModuleMember` names a function that the module does not define.',
    why: 'PowerShell ignores the name. If it is a misspelling, the real function stays hidden; and a manifest that lists it makes `Get-Command` promise a command that is not there.',
    bad: { 'Garden.psm1': `${MODULE} Get-Seeds` },
    good: { 'Garden.psm1': `${MODULE} Get-Seed` },
  },
  onProject({ mishaps }, report) {
    for (const [count, { at, name, defined }] of mishaps.undefinedExports.entries()) {
      const meant = count < MOST_GUESSES ? nearest(name, defined, 3) : undefined;
      const shown = /\s/.test(name) ? `'${name}'` : name;
      report(at.file, {
        at,
        message: `The module defines no function ${shown}. ${meant ? `Did you mean ${meant}?` : 'Define it, or take it off the list.'}`,
      });
    }
  },
};
