// The public format. schemas/report.schema.json describes it.
import type { Binding } from '../binding/binding.ts';
import { inProject, type AnyCommand } from '../project/command.ts';
import { fingerprints } from '../project/fingerprint.ts';
import type { Call, Load, Project, ProjectFile, Target } from '../project/project.ts';
import type { Finding } from '../rules/finding.ts';
import { setsOf } from '../signature/sets.ts';
import type { Signature } from '../signature/signature.ts';
import { cached } from '../text/groups.ts';
import { signatureOf } from './commands.ts';
import { lineOf, rangeOf } from './places.ts';
import type { Subject } from './subject.ts';

const ENTRIES_IN_PIECE = 500;

/** One item a line: quick to write, and easy to search and compare. It comes in pieces, being longer than the scripts. */
export function* writeJson({ project, kind, files, commands, calls, findings }: Subject): Generator<string> {
  const prints = fingerprints(project);
  // Most calls go to a few commands, so the entry of each is made once.
  const targets = new Map<AnyCommand, object>();
  yield '{\n  "schemaVersion": 1';
  yield* list('files', files, fileEntry);
  yield* list('commands', commands, (command) => commandEntry(project, command));
  yield* list('calls', calls, (call) => callEntry(project, call, targets));
  yield* list('loads', kind === 'project' ? project.loads : [], (load) => loadEntry(project, load));
  yield* list('findings', findings, (finding) => findingEntry(project, finding, prints.get(finding)));
  yield* list('crashes', project.crashes, ({ rule, file, message }) => ({ rule, file, message }));
  yield '\n}\n';
}

function* list<T>(key: string, items: readonly T[], entryOf: (item: T) => object): Generator<string> {
  yield `,\n  "${key}": [`;
  for (let first = 0; first < items.length; first += ENTRIES_IN_PIECE) {
    const lines = items.slice(first, first + ENTRIES_IN_PIECE).map((item) => JSON.stringify(entryOf(item)));
    yield `${first > 0 ? ',' : ''}\n    ${lines.join(',\n    ')}`;
  }
  yield items.length > 0 ? '\n  ]' : ']';
}

function fileEntry({ path, encoding, skipped, role, module }: ProjectFile) {
  return { path, encoding, skipped: skipped ?? undefined, role, module: module?.name };
}

function commandEntry(project: Project, command: AnyCommand) {
  const signature = signatureOf(command);
  const head = inProject(command)
    ? {
        name: command.definition.name,
        kind: command.definition.kind,
        file: command.file,
        line: lineOf(project, command),
        module: command.module?.name,
        exported: command.exported,
      }
    : { name: command.name, kind: signature.compiled ? 'cmdlet' : 'function', module: command.module };
  return { ...head, ...signatureEntry(signature) };
}

function signatureEntry(signature: Signature) {
  return {
    advanced: signature.advanced,
    defaultSet: signature.defaultSet,
    parameters: signature.parameters.map(({ name, type, aliases, dynamic }) => ({
      name,
      type,
      aliases,
      dynamic: dynamic !== null,
    })),
    sets: setsOf(signature).map(({ name, members }) => ({
      name,
      parameters: members.map(({ parameter, membership }) => ({
        name: parameter.name,
        mandatory: membership.mandatory,
        position: membership.position,
        fromPipeline: membership.fromPipeline,
        byPropertyName: membership.byPropertyName,
        remaining: membership.remaining,
      })),
    })),
  };
}

function callEntry(project: Project, { file, site, target, verdict }: Call, targets: Map<object, object>) {
  const { line, column } = (project.files.get(file) as ProjectFile).lines.positionOf(site.start);
  const shared = target.kind === 'builtin' || (target.kind === 'project' && !target.assumed);
  return {
    name: site.name,
    file,
    line,
    column,
    origin: site.origin ?? undefined,
    target: shared ? cached(targets, target.command, () => targetEntry(project, target)) : targetEntry(project, target),
    binding: bindingEntry(verdict.binding),
  };
}

function targetEntry(project: Project, target: Target): object {
  if (target.kind === 'builtin') return { kind: 'builtin', name: target.command.name, module: target.command.module };
  if (target.kind !== 'project') return { kind: target.kind };
  const { command, assumed } = target;
  return { kind: 'project', file: command.file, line: lineOf(project, command), assumed: assumed || undefined };
}

function bindingEntry(binding: Binding) {
  if (binding.outcome === 'unknown') return { outcome: 'unknown', reason: binding.reason };
  if (binding.outcome === 'fails') {
    return { outcome: 'fails', errorId: binding.failure.errorId, reason: binding.failure.message };
  }
  if (binding.sets.length !== 1) return { outcome: 'binds', sets: binding.sets };
  const bound = new Set<string>();
  let piped: Set<string> | undefined;
  for (const { parameter, by } of binding.bound) {
    if (by === 'pipeline') (piped ??= new Set()).add(parameter.name);
    else if (by !== 'default') bound.add(parameter.name);
  }
  return { outcome: 'binds', set: binding.sets[0], bound: [...bound], piped: piped && [...piped] };
}

function loadEntry(project: Project, load: Load) {
  return {
    from: load.from,
    line: project.files.get(load.from)?.lines.positionOf(load.start).line ?? 1,
    to: load.to,
    kind: load.kind,
    reason: load.reason ?? undefined,
    external: load.external || undefined,
    assumed: load.assumed || undefined,
    inCycle: load.inCycle || undefined,
  };
}

function findingEntry(project: Project, finding: Finding, fingerprint: string | undefined) {
  const { rule, severity, file, message } = finding;
  const related = finding.related.map((place) => ({
    label: place.label,
    file: place.file,
    ...rangeOf(project, place),
  }));
  return { rule, severity, file, ...rangeOf(project, finding), message, fingerprint, related };
}
