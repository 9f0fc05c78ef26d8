import type { Call, Project } from '../../project/project.ts';
import { describePlace } from '../../scope/causes.ts';
import type { Body } from '../../summary/outline.ts';
import { perScript, type Script } from '../../summary/script.ts';
import type { Node, Variable } from '../../syntax/tree.ts';
import { variableSetBy } from '../../syntax/walk.ts';
import { cached } from '../../text/groups.ts';
import { countWhile, startingIn } from '../../text/search.ts';
import { encloses, spanOf, type Span } from '../../text/span.ts';
import { sameName } from '../../text/words.ts';
import { isAutomatic } from '../../values/automatic.ts';
import { changeBy, isStep, isWrite } from '../../values/changes.ts';
import { loopAround } from '../../values/control.ts';
import type { Rule } from '../rule.ts';
import { askTree, MOST_REREAD } from '../shared/reread.ts';

/** An assignment whose value its function never uses. */
interface DeadWrite extends Span {
  name: string;
  /** Where the function starts. */
  owner: number;
  /** It builds on the value that was there, as `+=` does. */
  accumulates: boolean;
}

/** Callers that are looked at for one assignment. */
const MOST_CALLERS = 20;

/** The lower-case names of the functions that mention a variable. */
const readersByKey = perScript(() => new Map<string, Set<string | undefined>>());

export const assignmentStaysLocal: Rule<DeadWrite> = {
  id: 'assignment-stays-local',
  severity: 'warning',
  help: {
    what: 'A function assigns or adds to a variable that it never uses again, and its caller then reads a variable of that name.',
    why: "A function can read its caller's variables, but assigning makes a new one of its own. The caller's keeps its old value.",
    bad: '$failures = 0\nfunction Add-Failure { $failures++ }\nAdd-Failure\n"$failures failed"',
    good: '$failures = 0\nfunction Add-Failure { $script:failures++ }\nAdd-Failure\n"$failures failed"',
  },
  inScript(script, { keep }) {
    if (script.outline.all('Function').length === 0) return;
    for (const node of [...script.outline.all('Assignment'), ...script.outline.all('Unary')]) {
      const target = node.kind === 'Assignment' ? variableSetBy(node) : isStep(node) ? node.operand : undefined;
      const write = target?.kind === 'Variable' && target.prefix === null ? deadWrite(node, target, script) : undefined;
      if (write) keep(write);
    }
  },
  onProject(project, report, factsIn) {
    for (const file of project.files.values()) {
      for (const write of factsIn(file).slice(0, MOST_REREAD)) {
        const command =
          file.commands[countWhile(file.commands, ({ definition }) => definition.start <= write.owner) - 1];
        const callers = command ? project.callersOf(command).slice(0, MOST_CALLERS) : [];
        const call = callers.find(
          (candidate) => candidate.caller !== command && expectsValue(candidate, write, project),
        );
        if (!call || !command) continue;
        const at = { file: call.file, start: call.site.start, end: call.site.nameEnd };
        const remedy =
          call.caller?.definition.kind === 'script' || !call.caller
            ? `Write $script:${write.name}, or return the value.`
            : 'Return the value instead.';
        report(file.path, {
          at: write,
          message: `This sets a $${write.name} of ${command.definition.name}'s own, which is lost when it returns, and the caller at ${describePlace(at, file.path, project)} reads another. ${remedy}`,
          related: [{ ...at, label: 'It is called here' }],
        });
      }
    }
  },
};

function deadWrite(node: Node, target: Variable, script: Script): DeadWrite | undefined {
  const mentions = script.outline.mentions(target.key);
  const scope = script.variables.scopeOf(target);
  const { definition } = scope;
  if (!definition) return undefined;
  const next = mentions[countWhile(mentions, ({ start }) => start < node.end)];
  // An assignment in parentheses, or as a value, is used there and then.
  const isStatement = node.parent?.kind === 'Block' || node.parent?.kind === 'NamedBlock';
  if ((next && next.start < definition.end) || !isStatement || isAutomatic(target.key)) return undefined;

  const own = startingIn({ start: definition.start, end: node.end }, mentions);
  const changes = script.variables.changesIn(scope, target.key);
  const reads = own.filter((mention) => !isWrite(changeBy(mention)));
  const isReadOutsideWrite = reads.some(({ start }) => start < node.start);
  if (changes.some(({ kind }) => kind === 'parameter') || isReadByOtherFunction(target, scope, script))
    return undefined;
  // A read before it sees its value on the next round of a loop, or the value of an earlier assignment.
  if (isReadOutsideWrite && (changes.length > 1 || loopAround(node, -1, scope.node))) return undefined;
  const accumulates = changes[0]?.kind !== 'assign' || reads.length > 0;
  return { ...spanOf(target), name: target.name, owner: definition.start, accumulates };
}

/** A function that this one calls would see the value. */
function isReadByOtherFunction({ key }: Variable, scope: Body, script: Script): boolean {
  const { outline, variables } = script;
  const readers = cached(
    readersByKey(script),
    key,
    () => new Set(outline.mentions(key).map((mention) => variables.scopeOf(mention).definition?.name.toLowerCase())),
  );
  return scope.commands.some((command) => readers.has(command.key));
}

function expectsValue({ file, site, caller }: Call, write: DeadWrite, project: Project): boolean {
  if (site.operator === '.' || site.origin || !/^\w+$/.test(write.name)) return false;
  if (!write.accumulates && caller?.definition.signature.parameters.some(({ name }) => sameName(name, write.name)))
    return false;
  // The text rules out nearly every caller, and spares parsing it again.
  const text = project.files.get(file)?.text ?? '';
  const next = new RegExp(`\\$(?:script:)?${write.name}\\b(\\s*=|\\s+in\\b)?`, 'i').exec(
    text.slice(site.end, caller?.definition.end),
  );
  if (!next || next[1]) return false;
  const key = write.name.toLowerCase();
  return askTree(project, { file, ...spanOf(site) }, `reads ${key} ${write.accumulates}`, (command, script) =>
    readsAfter(command, key, write.accumulates, script),
  );
}

/** The caller reads it next, and has either nothing or only a starting value in it. */
function readsAfter(call: Node, key: string, accumulates: boolean, { outline, variables, valueOf }: Script): boolean {
  const scope = variables.scopeOf(call);
  const next = outline
    .mentions(key)
    .find((mention) => mention.start >= call.end && variables.scopeOf(mention) === scope);
  if (!next || (changeBy(next)?.kind !== 'add' && isWrite(changeBy(next))) || variables.isSetByName(key)) return false;
  if (!mayGoOn(call, next)) return false;
  const earlier = variables
    .changesIn(scope, key)
    .filter((change) => change.node.start <= call.start && isWrite(change));
  if (earlier.some(({ at }) => at >= call.end)) return false;
  return (
    accumulates || earlier.every((change) => change.kind === 'assign' && valueOf(change.node.value).kind !== 'unknown')
  );
}

/** No block that holds only the first ends the whole body. */
function mayGoOn(from: Node, to: Node): boolean {
  for (let at = from.parent; at && !encloses(at, to); at = at.parent) {
    const last = at.kind === 'Block' ? at.statements.at(-1) : undefined;
    if (last?.kind === 'Flow' && (last.keyword === 'return' || last.keyword === 'exit')) return false;
  }
  return true;
}
