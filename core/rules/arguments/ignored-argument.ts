import type { Argument } from '../../binding/invocation.ts';
import { namesPesterBlock } from '../../catalog/pester.ts';
import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project } from '../../project/project.ts';
import { isOperatorName } from '../../syntax/operators.ts';
import { contains } from '../../text/span.ts';
import { plainlySpelled } from '../../text/spelling.ts';
import { abridge, nearest } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { isMeantToWork, linkToDeclaration } from '../shared/calls.ts';
import { parameterWithName } from '../shared/parameters.ts';
import { abridgedSource } from '../shared/source.ts';

const LONGEST_STUB = 1000;
const COMMENTS_AND_SPACE = /<#.*?#>|#[^\r\n]*|\s+/gs;

const FUNCTION = 'function Get-Fare {\n    param($Zone)\n    $Zone * 2\n}\n';

export const ignoredArgument: Rule = {
  id: 'ignored-argument',
  severity: 'warning',
  help: {
    what: 'A function or script without `[CmdletBinding()]` is given an argument that it has no parameter for, and it never reads `$args`.',
    why: 'PowerShell puts such an argument in `$args` and says nothing, so a misspelt name or an extra value is silently lost.',
    bad: `${FUNCTION}Get-Fare -Zones 3`,
    good: `${FUNCTION}Get-Fare -Zone 3`,
  },
  onCall(call, { withProject, file, report }) {
    const { target, site, verdict } = call;
    const { binding } = verdict;
    if (binding.outcome !== 'binds' || binding.leftovers.length === 0 || target.kind !== 'project') return;
    if (target.command.definition.readsArgs || !isMeantToWork(call)) return;
    const argument = site.arguments.find(
      (each) => binding.leftovers.some(({ start }) => contains(each, start)) && !isForwarded(each),
    );
    if (!argument || isRunByFramework(argument, target.command)) return;
    const name = argument.kind === 'name' ? argument.name : lostKey(argument, target.command);
    const what = name === undefined ? `the value ${abridgedSource(file, argument)}` : `-${abridge(name, 80)}`;
    withProject((project) => {
      if ((target.assumed && mayBeAnother(target.command, call, project)) || isStub(target.command, call, project))
        return;
      const message = `${target.command.definition.name} has no parameter for ${what}, and ignores it. ${remedyFor(name, target.command, project)}`;
      report({ at: argument, message, related: linkToDeclaration(call) });
    });
  },
};

/** A script or a far-off function that was only assumed, by its name, is then more likely a namesake. */
function mayBeAnother({ file, definition, module }: ProjectCommand, call: Call, { repositories }: Project): boolean {
  return definition.kind === 'script' || (!module && repositories.areFarApart(file, call.file));
}

/** In Pester 3, `BeforeAll` and its like have no parameters: the framework finds their blocks in the test's source. */
function isRunByFramework({ value }: Argument, { definition }: ProjectCommand): boolean {
  return value?.kind === 'block' && namesPesterBlock(definition.name.toLowerCase());
}

/** A function that stands in for another, in a test or to silence it, is meant to ignore its arguments. */
function isStub({ file, definition }: ProjectCommand, call: Call, project: Project): boolean {
  const home = project.files.get(file);
  if (!home || definition.kind === 'script') return false;
  if (home.role === 'test' && (definition.signature.parameters.length === 0 || call.file !== file)) return true;
  if (call.file !== file && project.catalog.command(definition.name)) return true;
  return doesNothing(home.text.slice(definition.nameSpan.end, definition.end));
}

/** It has no parameters, and at most gives a fixed answer. */
function doesNothing(source: string): boolean {
  return (
    source.length < LONGEST_STUB &&
    /^(\(\))?\{((return)?\$(true|false|null);?)?\}$/i.test(plainlySpelled(source).replace(COMMENTS_AND_SPACE, ''))
  );
}

/** What a wrapper passes on wholesale is not chosen for this command. */
function isForwarded({ kind, name, value }: Argument): boolean {
  if (kind !== 'splat') return false;
  return /^(args|psboundparameters)$/i.test(name) || (value?.kind !== 'table' && value?.kind !== 'array');
}

function lostKey({ kind, value }: Argument, { definition }: ProjectCommand): string | undefined {
  if (kind !== 'splat' || value?.kind !== 'table') return undefined;
  return value.entries.find(({ key, certain }) => certain && !parameterWithName(definition.signature, key))?.key;
}

function remedyFor(name: string | undefined, command: ProjectCommand, project: Project): string {
  const { kind, signature } = command.definition;
  if (kind === 'script' && signature.parameters.length === 0) {
    const declares = ({ definition: { signature: inner } }: ProjectCommand) =>
      inner.parameters.some((parameter) => name === undefined || parameter === parameterWithName(inner, name));
    const inner = project.files.get(command.file)?.commands.find((each) => each !== command && declares(each));
    if (inner)
      return `Only its function ${inner.definition.name} takes that: give the script a param() block of its own, and pass the value on.`;
  }
  if (name === undefined)
    return 'Declare a parameter for it, or put quotes or parentheses around what belongs together.';
  if (isOperatorName(name)) return 'For the operator, put the call in parentheses.';
  const meant = nearest(
    name,
    signature.parameters.map((parameter) => parameter.name),
  );
  if (meant) return `Did you mean -${meant}?`;
  if (parameterWithName({ ...signature, advanced: true, supports: ['ShouldProcess'] }, name))
    return 'Common parameters need [CmdletBinding()] before its param().';
  return 'Remove the argument, or declare the parameter.';
}
