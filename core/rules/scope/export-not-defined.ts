import type { ProjectCommand } from '../../project/command.ts';
import type { Project } from '../../project/project.ts';
import type { Mishaps } from '../../scope/mishaps.ts';
import { kindOf } from '../../summary/file-kinds.ts';
import { folderOf, isWithin, leafOf } from '../../text/paths.ts';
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
  onProject(project, report) {
    for (const [count, missing] of project.mishaps.undefinedExports.entries()) {
      const { at, name } = missing;
      const shown = /\s/.test(name) ? `'${name}'` : name;
      const remedy = count < MOST_GUESSES ? remedyFor(missing, project) : undefined;
      const message = `The module defines no function ${shown}. ${remedy ?? 'Define it, or take it off the list.'}`;
      report(at.file, { at, message });
    }
  },
};

function remedyFor({ at, name, defined }: Mishaps['undefinedExports'][number], project: Project): string | undefined {
  const folder = folderOf(at.file);
  const isCandidate = ({ file, parent, definition }: ProjectCommand) =>
    definition.kind !== 'script' && !parent && isWithin(file, folder) && project.files.get(file)?.role !== 'test';
  const home = project.commandsNamed(name).find(isCandidate)?.file;
  const lacksRoot = project.files.get(at.file)?.summary?.manifest?.roots.length === 0;
  if (home !== undefined && lacksRoot && folderOf(home) === folder && kindOf(home) === 'module')
    return `It is in ${leafOf(home)}, which the manifest does not load. Add RootModule = '${leafOf(home)}'.`;
  const meant = nearest(name, defined, 3);
  if (meant) return `Did you mean ${meant}?`;
  return home && home !== at.file ? `It is in ${home}. Load that file, or take it off the list.` : undefined;
}
