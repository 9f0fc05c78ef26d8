import type { ProjectCommand } from '../../project/command.ts';
import type { Project } from '../../project/project.ts';
import { describePlace } from '../../scope/causes.ts';
import { isLoop } from '../../syntax/walk.ts';
import { startingIn } from '../../text/search.ts';
import type { Place } from '../../text/span.ts';
import type { Rule } from '../rule.ts';
import { askTree } from '../shared/ask-tree.ts';

const LOADS = '. "$PSScriptRoot/disks.ps1"\n. "$PSScriptRoot/users.ps1"\nGet-Report';

export const loadCollision: Rule = {
  id: 'load-collision',
  severity: 'warning',
  help: {
    what: "One scope gets two different definitions of a function, or a dot-sourced script's parameter overwrites a variable of its caller. Loading the same file twice is fine, and so is a stand-in that loads the real function and then calls it.",
    why: 'The later one wins without a word, also for code that was written for the earlier one.',
    bad: {
      'main.ps1': LOADS,
      'disks.ps1': "function Get-Report { 'disks' }",
      'users.ps1': "function Get-Report { 'users' }",
    },
    good: {
      'main.ps1': LOADS,
      'disks.ps1': "function Get-Report { 'disks' }",
      'users.ps1': "function Get-UserReport { 'users' }",
    },
  },
  onProject(project, report) {
    for (const { kind, name, at, first, second, hook, overriding, load } of project.mishaps.collisions) {
      if ((hook && !isCalledFromOutside(hook, project)) || (load && isUsedInTurn(name, load, project))) continue;
      if (overriding?.every((command) => project.callersOf(command).length === 0)) continue;
      const [earlier, later] = [first, second].map((place) => describePlace(place, at.file, project));
      const isHere = at.file === second.file && at.start === second.start;
      const message =
        kind === 'parameter'
          ? `This sets $${name} to its default at ${later}, and so overwrites the $${name} from ${earlier}. Pass -${name} $${name}, or rename one.`
          : `${isHere ? 'This' : `The ${name} at ${later}`} replaces the ${name} from ${earlier}, for all who call it. Rename or remove one.`;
      const related = [
        { ...first, label: 'The earlier one' },
        ...(isHere ? [] : [{ ...second, label: 'The one that wins' }]),
      ];
      report(at.file, { at, message, related });
    }
  },
};

/** The loop that loads the files calls each one's function before it loads the next. */
function isUsedInTurn(name: string, load: Place, project: Project): boolean {
  return askTree(project, load, `uses ${name} in turn`, (command, { outline }) => {
    let round = command.parent;
    while (round && round.kind !== 'ScriptBlock' && !isLoop(round)) round = round.parent;
    const repeats = round !== null && (round.kind !== 'ScriptBlock' || round.parent?.kind === 'Command');
    return (
      repeats &&
      startingIn({ start: command.end, end: round?.end ?? 0 }, outline.commandsNamed(name.toLowerCase())).length > 0
    );
  });
}

/** A module's own calls mean its own function, whatever others are imported. */
function isCalledFromOutside(command: ProjectCommand, project: Project): boolean {
  return project.callersOf(command).some(({ file }) => project.files.get(file)?.module !== command.module);
}
