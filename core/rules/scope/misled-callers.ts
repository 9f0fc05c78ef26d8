// Which caller counts on a value that its callee has kept to itself.
import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project } from '../../project/project.ts';
import type { Script } from '../../summary/script.ts';
import type { Node } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';
import { askTree } from '../shared/ask-tree.ts';
import { holdsAlready, isNeverSet, isReadByNextCall, readsAfter } from './later-reads.ts';

/** An assignment whose value its function or script never uses. */
export interface DeadWrite extends Span {
  name: string;
  /** Where the function starts. Null for the script. */
  owner: number | null;
  /** The rest of the file mentions it, and its top level never sets it. */
  isShared: boolean;
  /** It builds on the value that was there, as `+=` does. */
  accumulates: boolean;
  /** The whole assignment, if its value is a literal. */
  plainly: string | null;
}

/** How many are looked at for one assignment. */
const MOST_CALLERS = 20;
const MOST_CALLEES = 200;
/** At how many calls in one file the variables in sight are worked out. Each takes a run of the script. */
const MOST_SIGHTS = 8;

const variablesInSight = new WeakMap<Project, Map<string, Map<Call, Set<string>>>>();

export function misledCaller(write: DeadWrite, command: ProjectCommand, project: Project): Call | undefined {
  if (!/^\w+$/.test(write.name)) return undefined;
  const callers = project.callersOf(command).slice(0, MOST_CALLERS);
  const call = callers.find((each) => each.caller !== command && isMisled(each, write, command, project));
  return call && !isReadByCallee(write, command, project) ? call : undefined;
}

function isMisled(call: Call, write: DeadWrite, command: ProjectCommand, project: Project): boolean {
  const { file, site } = call;
  if (site.operator === '.' || site.origin) return false;
  // A module and its users often have variables of one name, each for their own ends.
  const isOutside = !!command.module && project.files.get(file)?.module?.file !== command.module.file;
  if (isOutside && !write.accumulates) return false;
  const key = write.name.toLowerCase();
  const ask = (question: string, answer: (call: Node, script: Script) => boolean) =>
    askTree(project, { file, ...spanOf(site) }, `${question} ${key}`, answer);
  const isRead =
    mayReadNext(call, write, project) &&
    ask(`reads ${write.accumulates}`, (node, script) => readsAfter(node, key, write.accumulates, script));
  const { plainly } = write;
  if (isRead && plainly && ask(`holds ${plainly}`, (node, script) => holdsAlready(node, key, plainly, script)))
    return false;
  if (isRead && write.owner !== null) return true;

  // Scripts, and functions side by side, often use one name for their own ends. So the caller must have no such variable.
  if (project.files.get(file)?.role !== 'entry') return false;
  const isExpected = isRead
    ? ask('never sets', (_, script) => isNeverSet(key, script))
    : write.isShared && file === command.file && ask('hands on', (node, script) => isReadByNextCall(node, key, script));
  return isExpected && variablesAfter(call, project)?.has(key) === false;
}

/** The text rules out nearly every caller, and spares parsing it again. */
function mayReadNext({ file, site, caller }: Call, { name, accumulates }: DeadWrite, { files }: Project): boolean {
  if (!accumulates && caller && hasParameter(caller, name)) return false;
  return isReadFirst(name, files.get(file)?.text.slice(site.end, caller?.definition.end) ?? '');
}

/** What it calls after the assignment, directly or not, would see the value. */
function isReadByCallee({ name, end }: DeadWrite, command: ProjectCommand, project: Project): boolean {
  const calleesIn = (calls: readonly Call[]) =>
    calls.flatMap(({ target }) => (target.kind === 'project' ? target.command : []));
  const reached = new Set(calleesIn(project.calleesOf(command).filter(({ site }) => site.start >= end)));
  for (const callee of reached) {
    if (reached.size > MOST_CALLEES) return true;
    if (callee === command || hasParameter(callee, name)) continue;
    const { start, end } = callee.definition;
    if (isReadFirst(name, project.files.get(callee.file)?.text.slice(start, end) ?? '')) return true;
    for (const next of calleesIn(project.calleesOf(callee))) reached.add(next);
  }
  return false;
}

function isReadFirst(name: string, source: string): boolean {
  const first = new RegExp(`\\$\\{?(?:script:)?${name}\\b\\}?(\\s*=|\\s+in\\b)?`, 'i').exec(source);
  return !!first && !first[1];
}

function hasParameter({ definition }: ProjectCommand, name: string): boolean {
  return definition.signature.parameters.some((parameter) => sameName(parameter.name, name));
}

/** In lower case. A module, or a script that has run before, may have made some. Undefined once a file has asked too often. */
function variablesAfter(call: Call, project: Project): Set<string> | undefined {
  const byFile = cached(variablesInSight, project, () => new Map<string, Map<Call, Set<string>>>());
  const known = cached(byFile, call.file, () => new Map<Call, Set<string>>());
  if (known.size >= MOST_SIGHTS) return known.get(call);
  return cached(known, call, ({ file, site: { end } }) => {
    const visible = project.visibleAt({ file, start: end, end });
    return new Set(visible.flatMap(({ kind, name }) => (kind === 'variable' ? name.toLowerCase() : [])));
  });
}
