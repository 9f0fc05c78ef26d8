import type { Project } from '../../project/project.ts';
import type { Stray } from '../../scope/mishaps.ts';
import type { Node } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { reachAndName } from '../../text/prefixes.ts';
import { startingIn } from '../../text/search.ts';
import { encloses, spanOf } from '../../text/span.ts';
import { catchesMissingCommand, loopAround, workIn } from '../../values/control.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { askTree } from '../shared/ask-tree.ts';
import { callStartingAt } from '../shared/calls.ts';
import { guardsOf, textOfGuard } from '../shared/guards.ts';
import { reportStrays } from './strays.ts';

/** In statements: the call, and messages about it. */
const LONGEST_PROBE = 20;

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
    const isMeant = (stray: Stray) =>
      [isProbe, mayWaitForIt, followsEarlierRun, comesFromMethod].some((test) => test(stray, project));
    reportStrays(['later'], project, report, { isInnocent: isMeant });
  },
};

/** Its `catch` is for a missing command. Or it is tried by itself, and the `catch` runs what may bring the function. */
function isProbe({ file, site }: Stray, project: Project): boolean {
  return askTree(project, { file, ...spanOf(site) }, 'is a probe', (command, { outline }) => {
    const attempt = closest(command, 'Try');
    if (!attempt) return false;
    if (catchesMissingCommand(attempt)) return true;
    if (attempt.body.statements.length > LONGEST_PROBE) return false;
    const [only, another] = workIn(attempt.body).filter(({ kind }) => kind !== 'Flow');
    if (only !== command.parent || another) return false;
    const remedies = attempt.catches.flatMap(({ body }) => startingIn(body, outline.all('Command')));
    return remedies.some((remedy) => !wellKnownName(remedy).startsWith('write-'));
  });
}

/** The call is under a condition, and its code runs again after the definition: its function, or a loop around both. */
function mayWaitForIt({ file, site, command, cause }: Stray, project: Project): boolean {
  const target = callStartingAt(project.files.get(file), site.start)?.target;
  const runsAfter = target?.kind === 'project' && target.command === command;
  const question = `may wait for ${cause.at.file}:${cause.at.start}, and ${runsAfter ? 'runs' : 'does not run'} after it`;
  return askTree(project, { file, ...spanOf(site) }, question, (node, script) => {
    const loop = loopAround(node, -1, script.root);
    const sharesLoop = !!loop && cause.at.file === file && encloses(loop, cause.at);
    const repeated = sharesLoop ? loop : runsAfter ? closest(node, 'Function') : null;
    if (!repeated) return false;
    // A loop's own condition lets the first round through.
    const isInside = (condition: Node) => encloses(repeated, condition) && condition.parent?.kind !== 'While';
    return guardsOf(node).some(isInside) || !!closest(node, 'Parameter');
  });
}

/** The function is global, and is called only where a global variable shows that the script has run before. */
function followsEarlierRun({ file, site, command }: Stray, project: Project): boolean {
  const { start, end } = command.definition.nameSpan;
  if (reachAndName(project.files.get(command.file)?.text.slice(start, end) ?? '').reach !== 'global') return false;
  return askTree(project, { file, ...spanOf(site) }, 'asks for a global variable', (node, script) =>
    guardsOf(node).some((guard) => /\bvariable:|\bget-variable\b|\$global:/.test(textOfGuard(guard, script))),
  );
}

/** Calls to methods are not followed, so one that loads the function may have run. */
function comesFromMethod({ cause }: Stray, project: Project): boolean {
  return askTree(project, cause.at, 'is in a method', (load) => closest(load, 'ClassMember') !== null);
}
