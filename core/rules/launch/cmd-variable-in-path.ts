import { mentionsAfter, readersOf } from '../../launch/assigned.ts';
import type { Call } from '../../project/project.ts';
import { assignmentTo } from '../../signature/uses.ts';
import type { Script } from '../../summary/script.ts';
import type {
  Command,
  ExpandableString,
  Invoke,
  Node,
  ParameterNode,
  StringLiteral,
  Variable,
} from '../../syntax/tree.ts';
import { contains, spanOf } from '../../text/span.ts';
import { wellKnownName } from '../../values/well-known.ts';
import type { Problem } from '../finding.ts';
import type { Rule } from '../rule.ts';
import { namesGivenTo } from '../shared/source.ts';

/** Whether a command takes the string as a path is known once the call is bound. */
interface Passed {
  uses: Use[];
  problem: Problem;
}

/** Where a string ends up. `call` is null where it is a path for certain. */
interface Use {
  call: number | null;
  argument: number;
}

const IN_PATH = /(?:^|[\\/])%([a-z_]\w+(?:\(x86\))?)%(?=$|[\\/.])/i;
const PATH_PARAMETER =
  /^((literal|file|child|destination|additionalchild)?path|destination|workingdirectory|outfile|redirectstandard\w+)$/i;
/** The script expands variables itself, or stores text where Windows does. */
const EXPANDED_LATER = /Expand(EnvironmentVariables|String)|SetEnvironmentVariable|ScheduledTaskAction|CreateShortcut/i;
/** How many variables a string is followed through. */
const MOST_HOPS = 2;

export const cmdVariableInPath: Rule<Passed> = {
  id: 'cmd-variable-in-path',
  severity: 'warning',
  help: {
    what: 'A path has an environment variable written as `%NAME%`, as in a batch file.',
    why: 'PowerShell leaves that as it is, and looks for a folder with percent signs in its name.',
    bad: "Get-ChildItem '%TEMP%\\reports'",
    good: 'Get-ChildItem "$env:TEMP\\reports"',
  },
  inScript(script, { keep }) {
    if (!/%[a-z_]\w{1,60}(\(x86\))?%/i.test(script.text)) return;
    for (const node of [...script.outline.all('String'), ...script.outline.all('ExpandableString')]) {
      const name = variableIn(node);
      if (!name) continue;
      const spelled = name.includes('(') ? `\${env:${name}}` : `$env:${name}`;
      const problem = {
        at: spanOf(node),
        message: `PowerShell does not expand %${name}% in a path. Write ${spelled}, in double quotes.`,
      };
      const uses = usesOf(node, script, 0);
      if (uses.length > 0) keep({ uses, problem });
    }
  },
  onFact({ uses, problem }, { callAt, report }) {
    if (uses.some(({ call, argument }) => call === null || takesAsPath(callAt(call), argument))) report(problem);
  },
};

/** A command of the project's may expand it. */
function takesAsPath(call: Call | undefined, argument: number): boolean {
  if (call?.target.kind !== 'builtin' || !call.target.command.builtIn || call.site.excused) return false;
  const { binding } = call.verdict;
  return (
    binding.outcome === 'binds' &&
    binding.bound.some((bound) => contains(bound, argument) && PATH_PARAMETER.test(bound.parameter.name))
  );
}

function variableIn(node: StringLiteral | ExpandableString): string | undefined {
  const text =
    node.kind === 'String' ? node.value : node.parts.map((part) => (typeof part === 'string' ? part : '$')).join('');
  return text.includes('%') && !text.includes('\n') ? IN_PATH.exec(text)?.[1] : undefined;
}

function usesOf(node: Node, script: Script, hops: number): Use[] {
  const { parent } = node;
  const certain = [{ call: null, argument: node.start }];
  switch (parent?.kind) {
    case 'Paren':
    case 'ArrayLiteral':
    case 'CommandParameter':
      return usesOf(parent, script, hops);
    case 'Binary':
      return parent.operator === '+' ? usesOf(parent, script, hops) : [];
    case 'ExpandableString':
      return parent.parts[0] === node ? usesOf(parent, script, hops) : [];
    case 'Redirection':
      return certain;
    case 'Invoke':
      return parent.arguments[0] === node && readsFiles(parent) ? certain : [];
    case 'Command':
      if (parent.name === node) return certain;
      return treatsAsText(parent, script) ? [] : [{ call: parent.start, argument: node.start }];
    case 'Assignment':
    case 'Parameter': {
      if (hops >= MOST_HOPS || (parent.kind === 'Assignment' && parent.value !== node)) return [];
      const readers = parent.kind === 'Assignment' ? readersOf(parent.value, script) : readersOfDefault(parent, script);
      return readers.flatMap((reader) => usesOf(reader, script, hops + 1));
    }
    default:
      return [];
  }
}

/** Join-Path and Split-Path open nothing. What they make may leave the variable out, or be expanded later. */
function treatsAsText(command: Command, { text }: Script): boolean {
  if (!/^(join|split)-path$/.test(wellKnownName(command))) return false;
  return namesGivenTo(command).some((name) => /^(leaf|ext)/.test(name)) || EXPANDED_LATER.test(text);
}

function readersOfDefault({ variable, end }: ParameterNode, script: Script): Variable[] {
  const body = script.outline.bodyOf(variable).node;
  const later = mentionsAfter(variable.key, end, script).filter(({ start }) => start < body.end);
  return later.some((mention) => assignmentTo(mention)) ? [] : later;
}

function readsFiles({ target, isStatic }: Invoke): boolean {
  return isStatic && target.kind === 'TypeLiteral' && /^(system\.)?io\.(file|directory)$/i.test(target.type);
}
