// Checks of the version that are seen to be there, though what they let through is not worked out.
import type { Call, ProjectFile } from '../../project/project.ts';
import { assignmentTo } from '../../signature/uses.ts';
import { reread } from '../../summary/reread.ts';
import type { Script } from '../../summary/script.ts';
import { saysNothing, testOf } from '../../summary/version-tests.ts';
import type { Node, Statement } from '../../syntax/tree.ts';
import { closest } from '../../syntax/walk.ts';
import { cached } from '../../text/groups.ts';
import { startingIn } from '../../text/search.ts';
import { plainlySpelled } from '../../text/spelling.ts';
import { soleCommand } from '../../values/well-known.ts';
import type { FileContext } from '../rule.ts';
import { earlierIn, guardsOf, variablesIn } from '../shared/guards.ts';
import { callsHelperLike, helpersCalledIn } from './outside-helpers.ts';

const TELLS_VERSION = new RegExp(
  [
    /psversiontable|psedition|iscoreclr|\$(?:psise|psstyle)\b|host\)?\.version|environment\]::version/,
    /\$pshome -|\$pid\)\.\w*name/,
    // Only a test of whether this exists tells the version.
    /variable[: ]iswindows|\$null -\w\w \$iswindows|\$iswindows -\w\w \$null/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'i',
);
const MOST_PIECES = 30;
const LONGEST_PIECE = 2000;

const tellsVersion = new WeakMap<ProjectFile, boolean>();
const answersByFile = new WeakMap<ProjectFile, ReturnType<typeof noAnswers>>();

/** A condition that leads to the call rests on the version, or an earlier statement may stop the script over it. */
export function mayBeGuarded({ site }: Call, context: FileContext): boolean {
  const { file } = context;
  const asks = ({ text }: ProjectFile) =>
    TELLS_VERSION.test(plainlySpelled(text)) || callsHelperLike(TELLS_VERSION, context);
  if (site.origin !== null || !cached(tellsVersion, file, asks)) return false;
  const script = reread(file);
  const command = script.outline.commandAt(site.start);
  if (!command) return false;
  const isUnread = (condition: Node) =>
    condition.parent?.kind === 'Switch' ? !site.versions : saysNothing(testOf(condition as Statement, script));
  const { aboutVersion, stopping } = cached(answersByFile, file, noAnswers);
  const isAboutVersion = (condition: Node) =>
    cached(aboutVersion, condition.start, () => restsOnVersion(condition, script, context));
  return (
    guardsOf(command).some((guard) => isAboutVersion(guard) && isUnread(guard)) ||
    statementsBefore(command).some((statement) =>
      cached(stopping, statement.start, () => mayStopOverVersion(statement, script, context)),
    )
  );
}

/** By where each condition or statement starts. */
function noAnswers() {
  return { aboutVersion: new Map<number, boolean>(), stopping: new Map<number, boolean>() };
}

/** A `try`, or a call to one of the project's functions. */
function mayStopOverVersion(statement: Statement, script: Script, context: FileContext): boolean {
  const call = soleCommand(statement);
  const code = statement.kind === 'Try' ? statement : script.outline.functionsNamed(call?.key ?? '').at(-1);
  const texts = [textOf(code, script), ...(call ? helpersCalledIn(call, context).filter(isAssertion) : [])];
  return texts.some((text) => /psversiontable|psedition/i.test(text) && /\b(?:throw|exit)\b/i.test(text));
}

/** Many a function of a library looks at the version and can throw. These are there for nothing else. */
function isAssertion(source: string): boolean {
  return /^function\s+(?:\w+:)?(?:assert|test|confirm|check|require|ensure|validate)/i.test(source);
}

/** Itself, or through the assignments to its variables, the branches that those are in, and the functions that it calls. */
function restsOnVersion(condition: Node, script: Script, context: FileContext): boolean {
  const { outline } = script;
  const pieces = new Set([condition]);
  const add = (node: Node | undefined) => node && pieces.size < MOST_PIECES && pieces.add(node);
  for (const piece of pieces) {
    const text = textOf(piece, script);
    if (TELLS_VERSION.test(text)) return true;
    if (text === '') continue;
    if (helpersCalledIn(piece, context).some((source) => TELLS_VERSION.test(source))) return true;
    for (const { key } of startingIn(piece, outline.all('Command'))) add(outline.functionsNamed(key).at(-1));
    for (const { key } of variablesIn(piece, script).slice(0, MOST_PIECES)) {
      for (const assignment of outline
        .mentions(key)
        .slice(0, MOST_PIECES)
        .flatMap((use) => assignmentTo(use) ?? [])) {
        add(assignment.value);
        add(closest(assignment, 'If')?.clauses[0]?.condition);
      }
    }
  }
  return false;
}

function statementsBefore(node: Node): Statement[] {
  const { parent } = node;
  if (!parent || parent.kind === 'Function') return [];
  if (parent.kind !== 'Block' && parent.kind !== 'NamedBlock') return statementsBefore(parent);
  return [...earlierIn(parent, node), ...statementsBefore(parent)];
}

/** Empty for one that is too long to be a check. */
function textOf(node: Node | undefined, { text }: Script): string {
  return node && node.end - node.start <= LONGEST_PIECE ? plainlySpelled(text.slice(node.start, node.end)) : '';
}
