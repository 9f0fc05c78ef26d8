import type { ProjectFile } from '../../project/project.ts';
import { nearest } from '../../text/words.ts';
import { syntaxError } from '../declarations/syntax-error.ts';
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
  onProject({ mishaps, files }, report) {
    const unread = mishaps.undefinedExports.length > 0 ? definedInBrokenFiles(files.values()) : new Set();
    for (const [count, { at, name, defined }] of mishaps.undefinedExports.entries()) {
      if (unread.has(name.toLowerCase())) continue;
      const meant = count < MOST_GUESSES ? nearest(name, defined, 3) : undefined;
      const shown = /\s/.test(name) ? `'${name}'` : name;
      report(at.file, {
        at,
        message: `The module defines no function ${shown}. ${meant ? `Did you mean ${meant}?` : 'Define it, or take it off the list.'}`,
      });
    }
  },
};

/** A syntax error may hide a function from the parser, and is what has to be mended. In lower case. */
function definedInBrokenFiles(files: Iterable<ProjectFile>): Set<string> {
  const broken = [...files].filter(({ summary }) => summary?.problems.some(({ rule }) => rule === syntaxError.id));
  return new Set(broken.flatMap(({ text }) => text.toLowerCase().match(/(?<=\b(?:function|filter) )[\w-]+/g) ?? []));
}
