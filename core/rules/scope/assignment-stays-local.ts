import type { ProjectCommand } from '../../project/command.ts';
import type { Call, ProjectFile } from '../../project/project.ts';
import { describePlace } from '../../scope/causes.ts';
import type { Body } from '../../summary/outline.ts';
import type { Script } from '../../summary/script.ts';
import type { Variable } from '../../syntax/tree.ts';
import { countWhile } from '../../text/search.ts';
import { encloses } from '../../text/span.ts';
import { changeBy, isWrite } from '../../values/changes.ts';
import type { Problem } from '../finding.ts';
import type { Rule } from '../rule.ts';
import { MOST_REREAD } from '../shared/ask-tree.ts';
import { readsAfter } from './later-reads.ts';
import { isHandler, localWrites, type LocalWrite } from './local-writes.ts';
import { misledCaller, type DeadWrite } from './misled-callers.ts';

const PLAIN = /^\$\w+\s*=\s*(?:\[\w+\]\s*)?(?:'[^']*'|"[^"$]*"|[\d.]+|@\(\)|@\{\}|\$(?:true|false|null))$/i;
const LONGEST_PLAIN = 200;

export const assignmentStaysLocal: Rule<DeadWrite> = {
  id: 'assignment-stays-local',
  severity: 'warning',
  help: {
    what: "A function, an event's handler, or a script or block that is run with `&` assigns or adds to a variable that it never uses again, and its caller then reads a variable of that name.",
    why: "A function can read its caller's variables, but assigning makes a new one of its own. The caller's keeps its old value.",
    bad: '$failures = 0\nfunction Add-Failure { $failures++ }\nAdd-Failure\n"$failures failed"',
    good: '$failures = 0\nfunction Add-Failure { $script:failures++ }\nAdd-Failure\n"$failures failed"',
  },
  inScript(script, { keep, report }) {
    let blocksLeft = MOST_REREAD;
    for (const write of localWrites(script)) {
      const { target, scope, accumulates } = write;
      if (scope.definition || !scope.parent) {
        const owner = scope.definition?.start ?? null;
        const isShared = owner !== null && isMentionedElsewhere(scope, target.key, script);
        const plainly = plainAssignment(write, script);
        keep({ start: target.start, end: target.end, name: target.name, owner, isShared, accumulates, plainly });
      } else if (blocksLeft-- > 0) {
        const problem = problemInBlock(write, script);
        if (problem) report(problem);
      }
    }
  },
  onProject(project, report, factsIn) {
    for (const file of project.files.values()) {
      for (const write of factsIn(file).slice(0, MOST_REREAD)) {
        const command = ownerOf(write, file);
        const call = command && misledCaller(write, command, project);
        if (!call) continue;
        const at = { file: call.file, start: call.site.start, end: call.site.nameEnd };
        report(file.path, {
          at: write,
          message: `This sets a $${write.name} of ${command.definition.name}'s own, which is lost when it returns, and the caller at ${describePlace(at, file.path, project)} reads another. ${remedyFor(write, call)}`,
          related: [{ ...at, label: 'It is called here' }],
        });
      }
    }
  },
};

function plainAssignment({ statement, accumulates }: LocalWrite, { text }: Script): string | null {
  if (accumulates || statement.end - statement.start > LONGEST_PLAIN) return null;
  const source = text.slice(statement.start, statement.end);
  return PLAIN.test(source) ? source : null;
}

function ownerOf({ owner }: DeadWrite, { commands }: ProjectFile): ProjectCommand | undefined {
  if (owner === null) return commands[0]?.definition.kind === 'script' ? commands[0] : undefined;
  return commands[countWhile(commands, ({ definition }) => definition.start <= owner) - 1];
}

function remedyFor({ name, owner }: DeadWrite, { caller }: Call): string {
  if (owner === null) return 'Dot-source the script there, with "." before its path.';
  return caller?.definition.kind === 'script' || !caller
    ? `Write $script:${name}, or return the value.`
    : 'Return the value instead.';
}

function isMentionedElsewhere(scope: Body, key: string, { outline, variables }: Script): boolean {
  const mentions = outline.mentions(key);
  const isElsewhere = (mention: Variable | undefined) => !!mention && !encloses(scope.node, mention);
  return (
    (isElsewhere(mentions[0]) || isElsewhere(mentions.at(-1))) &&
    variables.writesIn(outline.bodies[0], key).length === 0
  );
}

/** A block is run where it stands, or while the code around it waits, so that code is its caller. */
function problemInBlock({ statement, target, scope, accumulates }: LocalWrite, script: Script): Problem | undefined {
  const user = scope.node.parent;
  if (!user || !readsAfter(user, target.key, accumulates, script)) return undefined;
  // Such a block is the way to give a command another value for a while.
  if (!isHandler(scope) && (scope.commands.at(-1)?.start ?? 0) >= statement.end) return undefined;
  const outer = script.variables.scopeOf(user);
  // Other code may give it the value that is read.
  if (isSetByScope(target.key, script)) return undefined;
  if (script.variables.hasBarrierBetween(outer, user.end, outer.node.end)) return undefined;
  const remedy = outer.parent ? 'Keep the value in a hashtable that both use.' : `Write $script:${target.name}.`;
  const block = isHandler(scope) ? 'handler' : 'block';
  return {
    at: target,
    message: `This sets a $${target.name} of the ${block}'s own, which is lost when it ends, and the code after it reads another. ${remedy}`,
  };
}

function isSetByScope(key: string, { outline }: Script): boolean {
  return outline.mentions(key).some((mention) => mention.prefix !== null && isWrite(changeBy(mention)));
}
