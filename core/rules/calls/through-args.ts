// Follows arguments through a wrapper that hands them on with `@args`, to the command that refuses them.
import type { Failure } from '../../binding/binding.ts';
import type { ProjectCommand } from '../../project/command.ts';
import type { Call, Project } from '../../project/project.ts';
import { verdictAlone } from '../../project/verdicts.ts';
import { cached } from '../../text/groups.ts';
import { contains } from '../../text/span.ts';
import { callStartingAt, hasRival } from '../shared/calls.ts';

export interface Relayed {
  /** The call to the wrapper, in whose text the failure lies. */
  outer: Call;
  inner: Call;
  failure: Failure;
}

const byProject = new WeakMap<Project, Relayed[]>();

export function failuresThroughArgs(project: Project): readonly Relayed[] {
  return cached(byProject, project, () => project.commands.flatMap((wrapper) => relayedBy(wrapper, project)));
}

function relayedBy(wrapper: ProjectCommand, project: Project): Relayed[] {
  const { forwardsArgs } = wrapper.definition;
  if (forwardsArgs === null) return [];
  const inner = callStartingAt(project.files.get(wrapper.file), forwardsArgs);
  if (inner?.verdict.binding.outcome !== 'unknown' || hasRival(inner)) return [];
  return project.callersOf(wrapper).flatMap((outer) => relay(outer, inner, project));
}

function relay(outer: Call, inner: Call, project: Project): Relayed[] {
  const { binding } = outer.verdict;
  const targets = project.files.get(outer.file)?.targets;
  // A splat, or a name with a colon, does not come out of `$args` as it went in.
  const isPlain = outer.site.arguments.every(({ kind, value }) => kind === 'value' || value === null);
  if (binding.outcome !== 'binds' || !isPlain || !targets || hasRival(outer)) return [];
  const handedOn = outer.site.arguments.filter(({ start }) => binding.leftovers.some((span) => contains(span, start)));
  // The wrapper's own arguments lie in another text, so they lose their places.
  const args = inner.site.arguments.flatMap((argument) =>
    argument.kind === 'splat' && argument.name.toLowerCase() === 'args' ? handedOn : { ...argument, start: 0, end: 0 },
  );
  const verdict = verdictAlone({ ...inner.site, arguments: args }, inner.target, targets, project);
  if (verdict.binding.outcome !== 'fails' || !verdict.failsEverywhere || verdict.onDocumentation) return [];
  const { failure } = verdict.binding;
  const blamesOuterCall = handedOn.some((argument) => failure.at && contains(argument, failure.at.start));
  return blamesOuterCall ? [{ outer, inner, failure }] : [];
}
