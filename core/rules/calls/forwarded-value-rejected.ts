import { convertsTo } from '../../binding/probe.ts';
import { mayBeInSet } from '../../binding/validation/sets.ts';
import { versionsReaching, type Targets } from '../../binding/versions.ts';
import type { Call, Project } from '../../project/project.ts';
import { declarationsOf, type Declaration } from '../../signature/declarations.ts';
import type { Parameter } from '../../signature/signature.ts';
import { LONGEST_LIST } from '../../signature/sizes.ts';
import { outermost } from '../../signature/uses.ts';
import type { Script } from '../../summary/script.ts';
import type { Command, Node, Variable } from '../../syntax/tree.ts';
import { startingIn } from '../../text/search.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { listOf } from '../../text/words.ts';
import { stringValue } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import { hasRival, isMeantToWork, linkToDeclaration, receiverAt } from '../shared/calls.ts';
import { guardsOf, textOfGuard, wordsIn } from '../shared/guards.ts';
import { commandHolding, isChanged, usesInBody } from '../shared/source.ts';
import { forwardingCommands } from './forwarding.ts';

/** A parameter with a `ValidateSet`, passed on as it came. */
interface Passed {
  call: number;
  /** Where the binder says that the value is: the argument, or a splat's key. */
  source: number;
  at: Span;
  declared: Span;
  name: string;
  values: string[];
}

interface Route {
  command: Command;
  source: Passed['source'];
  at: Node;
}

const COMPARES = /-[ci]?(?:not)?(?:eq|ne|in|contains|like|match|[gl][te])\b|\.\w+\(|\[/;

const TARGET = "function Save-Image {\n    param([ValidateSet('png', 'jpg')][string]$Format)\n    $Format\n}\n";
const wrapper = (values: string) =>
  `function Save-Chart {\n    param([ValidateSet(${values})][string]$Format = 'png')\n    Save-Image -Format $Format\n}`;

export const forwardedValueRejected: Rule<Passed> = {
  id: 'forwarded-value-rejected',
  severity: 'warning',
  help: {
    what: "A parameter is passed on to another command, and its `ValidateSet` allows a value that the other's refuses.",
    why: 'The wrapper offers a value that can never work. It happens when one list is changed and the other is not.',
    bad: TARGET + wrapper("'png', 'jpg', 'svg'"),
    good: TARGET + wrapper("'png', 'jpg'"),
  },
  inScript(script, { keep }) {
    for (const declaration of declarationsOf(script)) {
      for (const { parameter } of declaration.parameters) {
        const values = parameter.validators.find((validator) => validator.kind === 'set')?.values;
        if (!values || values.length > LONGEST_LIST) continue;
        for (const { command, source, at } of openRoutes(parameter, declaration, script)) {
          keep({
            call: command.start,
            source,
            at: spanOf(at),
            declared: spanOf(parameter),
            name: parameter.name,
            values,
          });
        }
      }
    }
  },
  onFact({ call: start, source, at, declared, name, values }, { callAt, file, typeNamed, report }) {
    const call = callAt(start);
    if (!call || !isMeantToWork(call) || hasRival(call)) return;
    const receiver = receiverAt(call, source);
    if (!receiver || receiver.transformed) return;
    const receivers = [receiver, ...onTargets(receiver, call, file.targets)];
    const refused = values.filter((value) => receivers.every((each) => refuses(each, value, call, typeNamed)));
    if (refused.length === 0) return;
    const list = listOf(
      refused.map((value) => `'${value}'`),
      'or',
    );
    const message = `$${name} may be ${list}, which -${receiver.name} of ${call.site.name ?? 'the command'} refuses. Make the two agree, or handle ${refused.length > 1 ? 'those values' : 'that value'} before the call.`;
    const own = { file: call.file, ...declared, label: `$${name} is declared here` };
    report({ at, message, related: [own, ...linkToDeclaration(call, receiver)] });
  },
};

/** A built-in command's parameter as each targeted version has it. */
function onTargets({ name }: Parameter, { site, target }: Call, targets: Targets): Parameter[] {
  if (target.kind !== 'builtin') return [];
  return versionsReaching(site, targets).flatMap(
    (version) => target.command.on(version)?.signature.parameters.find((each) => each.name === name) ?? [],
  );
}

function refuses(
  { type, validators }: Parameter,
  value: string,
  { target }: Call,
  typeNamed: Project['typeNamed'],
): boolean {
  const home = target.kind === 'project' ? target.command.file : null;
  const declared = type && typeNamed(type.replace(/\[\]$/, ''), home);
  // An enum takes prefixes and numbers, which its ValidateSet then sees as whole names.
  if (declared) return declared.kind === 'enum' && !convertsTo(stringValue(value), type, () => declared);
  return validators.some((each) => each.kind === 'set' && !mayBeInSet(each, value));
}

/** The ways on which the parameter reaches a command unchanged and untested. */
function openRoutes(parameter: Parameter, { body }: Declaration, script: Script): Route[] {
  const key = parameter.name.toLowerCase();
  const uses = usesInBody(key, body, script);
  if (uses.some(isChanged)) return [];
  const found = uses.flatMap((use) => routesOf(use, script));
  for (const command of startingIn(body.node, forwardingCommands(script))) {
    const splat = command.elements.find((each) => each.kind === 'Variable' && each.splatted);
    if (splat && script.outline.bodyOf(command) === body) found.push({ command, source: parameter.start, at: splat });
  }
  // A comparison that is kept in a variable may guard the call under another name.
  const compared = uses.find(isKeptComparison)?.start ?? Infinity;
  const compares = (guard: Node) => {
    const text = textOfGuard(guard, script);
    return COMPARES.test(text) && wordsIn([text]).includes(key);
  };
  const isGuarded = (node: Node) => compared < node.start || guardsOf(node).some(compares);
  return found.filter(({ command, at }) => !isGuarded(command) && !isGuarded(at));
}

/** The commands that get a variable as an argument, or as the value of a key in a table that is splatted. */
function routesOf(use: Variable, script: Script): Route[] {
  const node = outermost(use);
  const command = commandHolding(node);
  if (command) return command.name === node ? [] : [{ command, source: use.start, at: use }];
  const table = node.parent;
  if (table?.kind !== 'Hashtable' || table.parent?.kind !== 'Assignment') return [];
  const variable = table.parent.target;
  const entry = table.entries.find(({ value }) => value === node);
  if (variable.kind !== 'Variable' || !entry) return [];
  return usesInBody(variable.key, script.outline.bodyOf(use), script).flatMap(({ splatted, parent }) =>
    splatted && parent?.kind === 'Command' ? { command: parent, source: entry.key.start, at: use } : [],
  );
}

function isKeptComparison(use: Variable): boolean {
  let node = outermost(use).parent;
  if (node?.kind !== 'Binary' || !COMPARES.test(node.operator)) return false;
  while (node?.kind === 'Binary' || node?.kind === 'Paren' || node?.kind === 'Unary') node = node.parent;
  return node?.kind === 'Assignment';
}
