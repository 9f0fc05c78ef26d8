import type { Failure } from '../../binding/binding.ts';
import { targetsAt, versionsReaching, versionText, WINDOWS_POWERSHELL, type Targets } from '../../binding/versions.ts';
import type { Call, Project, ProjectFile } from '../../project/project.ts';
import type { VersionedSyntax } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { listOf } from '../../text/words.ts';
import type { Problem, Severity } from '../finding.ts';
import type { Rule } from '../rule.ts';
import { calleeName, hasRival, isMeantToWork, nameSpanOf, receiverAt } from '../shared/calls.ts';
import { problemOf } from './failures.ts';
import { hasFallback, isBorrowed, isReplacedOn, isSparedByCallers } from './fallbacks.ts';
import { followsParameterCheck } from './steering.ts';
import { describeMisreading, failsWhenMisread, fragileCharacter } from './unmarked-utf-8.ts';
import { mayBeGuarded } from './version-guards.ts';

/** Any other module can be installed where it is missing, or borrowed from Windows PowerShell. */
const PART_OF_POWERSHELL =
  /^Microsoft\.PowerShell\.(?:Core|Utility|Management|Security|Diagnostics|Host)$|^PS(?:Workflow|ScheduledJob)/;

const MOST_NAMESAKES = 20;

export const failsOnTargetVersion: Rule<VersionedSyntax | Span> = {
  id: 'fails-on-target-version',
  severity: 'warning',
  help: {
    what: 'A call or a piece of syntax works on some versions of PowerShell, and not on one that the project says it supports, in `#requires`, its manifest or the settings. Where the project says nothing, this is a hint; so is a failure on 7 where it names only an oldest version of 5.1 or less.',
    why: "It works on its author's machine and fails on a user's. Newer syntax stops the whole file from loading, even in a branch that never runs. On 5.1, so can a long dash or a tick in a UTF-8 file without a byte-order mark, which is reported only where the project supports 5.1.",
    bad: '#requires -Version 5.1\nGet-Content settings.json -Raw | ConvertFrom-Json -AsHashtable',
    good: '#requires -Version 7.0\nGet-Content settings.json -Raw | ConvertFrom-Json -AsHashtable',
  },
  inScript(script, { keep }) {
    for (const syntax of script.versioned) keep(syntax);
    const fragile = fragileCharacter(script);
    if (fragile) keep(fragile);
  },
  onFact(fact, { file, report }) {
    const problem = 'what' in fact ? refusedSyntax(fact, file) : misreadCharacter(fact, file);
    if (problem) report(problem);
  },
  onCall(call, context) {
    const { file, withProject, report } = context;
    const problem = call.verdict.failures.length > 0 ? failingCall(call) : missingCommand(call, file);
    if (!problem || !isMeantToWork(call) || call.site.versions?.isPicked) return;
    const { site, target, verdict } = call;
    const targets = targetsAt(site, file.targets);
    const lacking = targets.versions.find((version) => target.kind === 'builtin' && !target.command.on(version));
    const version = verdict.failures[0]?.version ?? lacking;
    const spares = [isSparedByCallers, isReplacedOn, hasFallback];
    if (version !== undefined && spares.some((isSpared) => isSpared(call, version, file))) return;
    if (mayBeGuarded(call, context) || followsParameterCheck(site, file)) return;
    const graded = { ...problem, severity: severityOn(version, targets) };
    if (verdict.failures.length > 0) return report(graded);
    withProject((project) => {
      const isSupplied = version === WINDOWS_POWERSHELL ? isExportedNearby(call, project) : isBorrowed(call, project);
      if (!isSupplied) report(graded);
    });
  },
};

function refusedSyntax(syntax: VersionedSyntax, { targets }: ProjectFile): Problem | undefined {
  const { what, since = 0, until = Infinity } = syntax;
  const failing = targets.versions.filter((version) => version < since || version > until);
  const [first] = failing;
  if (first === undefined) return undefined;
  const remedy =
    first < since
      ? `Write it another way, or add #requires -Version ${versionText(since)}.`
      : 'It is only in Windows PowerShell.';
  const message = `${what} stops this file from loading on ${versionsText(failing)}. ${remedy}`;
  return { at: spanOf(syntax), message, severity: severityOn(first, targets) };
}

/** Only where 5.1 is promised. Otherwise a file gets the same findings in every encoding. */
function misreadCharacter(at: Span, { encoding, targets, text }: ProjectFile): Problem | undefined {
  const isPromised = targets.declared && targets.versions.includes(WINDOWS_POWERSHELL);
  if (encoding !== 'utf-8' || !isPromised || !failsWhenMisread(text)) return undefined;
  const cause = describeMisreading(text.slice(at.start, at.end));
  const message = `This file has no byte-order mark, so PowerShell 5.1 can't load it: in a western code page ${cause}. Save it as UTF-8 with BOM.`;
  return { at, message };
}

function failingCall(call: Call): Problem | undefined {
  const { failures, failsEverywhere } = call.verdict;
  const [first] = failures;
  if (!first || failsEverywhere || first.failure.kind === 'declaration') return undefined;
  const where = versionsText(failures.map(({ version }) => version));
  const detail = detailOf(first.failure, call);
  return { ...problemOf(call, first.failure), message: `This call fails only on ${where}${detail}` };
}

/** The binder's remedy for a wrong name or position is a guess at a slip, and this is none. */
function detailOf({ kind, headline, message, at }: Failure, call: Call): string {
  const receiver = kind === 'extra-positional' && at ? receiverAt(call, at.start) : undefined;
  if (receiver?.name === 'AdditionalChildPath')
    return `, where ${calleeName(call)} joins only two parts. Nest the calls, or use [IO.Path]::Combine().`;
  if (receiver) return `, where ${headline}. The others give it to -${receiver.name}.`;
  return kind === 'unknown-parameter'
    ? `, where ${headline}. Do without it, or check $PSVersionTable first.`
    : `. ${message}`;
}

function missingCommand(call: Call, { targets, summary }: ProjectFile): Problem | undefined {
  if (call.target.kind !== 'builtin' || hasRival(call)) return undefined;
  const { command } = call.target;
  const lacking = versionsReaching(call.site, targets).filter((version) => !command.on(version));
  if (lacking.length === 0 || !command.builtIn || !PART_OF_POWERSHELL.test(command.module)) return undefined;
  if (summary?.probed.has(command.name.toLowerCase())) return undefined;
  return {
    at: nameSpanOf(call),
    message: `${versionsText(lacking)} has no ${command.name}. Use another command, or check $PSVersionTable first.`,
  };
}

/** A module of the repository has a function of that name, as those do that bring a newer command to 5.1. */
function isExportedNearby({ site, file }: Call, project: Project): boolean {
  return project
    .commandsNamed(site.name ?? '')
    .slice(0, MOST_NAMESAKES)
    .some((command) => command.exported && !project.repositories.areApart(command.file, file));
}

function versionsText(versions: number[]): string {
  return `PowerShell ${listOf(versions.map(versionText), 'or')}`;
}

/** An oldest version promises only that one. */
function severityOn(failing: number | undefined, { declared, isFloor, versions }: Targets): Severity {
  const isPromised = declared && (!isFloor || failing === versions[0]);
  return isPromised ? 'warning' : 'hint';
}
