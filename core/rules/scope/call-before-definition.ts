import type { Project } from '../../project/project.ts';
import type { Stray } from '../../scope/mishaps.ts';
import type { Node } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { startingIn } from '../../text/search.ts';
import { spanOf } from '../../text/span.ts';
import type { Rule } from '../rule.ts';
import { askTree } from '../shared/reread.ts';
import { reportStrays } from './strays.ts';

export const callBeforeDefinition: Rule = {
  id: 'call-before-definition',
  severity: 'warning',
  help: {
    what: 'A call runs before the statement that defines the function, or before the load that brings it.',
    why: 'A function exists only once its definition has run, so the first run in a fresh PowerShell fails. A second run in the same console may work, with the old version of the function.',
    bad: "Show-Menu\nfunction Show-Menu { 'menu' }",
    good: "function Show-Menu { 'menu' }\nShow-Menu",
  },
  onProject(project, report) {
    reportStrays(['later'], project, report, (stray) => isProbe(stray, project) || mayWaitForIt(stray, project));
  },
};

/** It is tried by itself, and the `catch` runs what may bring the function. */
function isProbe({ file, site }: Stray, project: Project): boolean {
  return askTree(project, { file, ...spanOf(site) }, 'is a probe', (command, { outline }) => {
    const attempt = closest(command, 'Try');
    if (attempt?.body.statements.length !== 1 || attempt.body.statements[0] !== command.parent) return false;
    const remedies = attempt.catches.flatMap(({ body }) => startingIn(body, outline.all('Command')));
    return remedies.some(({ key }) => !key.startsWith('write-'));
  });
}

/** A function runs both before and after the definition, and the call is in a branch that it may take only after. */
function mayWaitForIt({ file, site, command }: Stray, project: Project): boolean {
  const runsAfter = project.callersOf(command).some((call) => call.site === site);
  return runsAfter && askTree(project, { file, ...spanOf(site) }, 'is in a branch of a function', isInBranchOfFunction);
}

function isInBranchOfFunction(node: Node): boolean {
  let isInBranch = false;
  for (let at = node; at.parent; at = at.parent) {
    if (at.parent.kind === 'Function') return isInBranch;
    isInBranch ||= at.kind === 'Block' && (at.parent.kind === 'If' || at.parent.kind === 'Switch');
  }
  return false;
}
