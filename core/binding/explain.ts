// A call's binding, step by step, from the trace that the binder itself leaves.
import type { Call, Project } from '../project/project.ts';
import { ALL_SETS } from '../signature/signature.ts';
import { spanOf } from '../text/span.ts';
import { listOf } from '../text/words.ts';
import { attempt } from './bind.ts';
import type { Binding } from './binding.ts';
import { piecesOf } from './explaining/pieces.ts';
import { setOutcomes } from './explaining/set-outcomes.ts';
import { stepsOf } from './explaining/steps.ts';
import { subjectOf } from './explaining/subject.ts';
import { suggest } from './explaining/suggestions.ts';
import type { Explanation } from './explanation.ts';
import type { Invocation } from './invocation.ts';
import { isWrittenAsPowerShell, slipBehind, withRemedyOf } from './slips/slips.ts';
import { NEWEST, versionText } from './versions.ts';

/** `text` is what the call's spans point into: its file, or what the user typed. */
export function explain(project: Project, call: Call, text: string): Explanation {
  const subject = subjectOf(project, call);
  if (!subject) return unexplained(call);
  const { signature, context } = subject;
  const { binding, run } = attempt(signature, withPresets(call), context, true);
  const failure = binding.outcome === 'fails' ? binding.failure : null;
  const isTyped = project.files.get(call.file)?.text !== text;
  // A call that fails on some versions only is written as it was meant.
  const slip = failure && call.verdict.failsEverywhere ? slipBehind(failure, run, call.site, text) : undefined;
  const first = slip ? slip.mended : piecesOf(call.site.arguments, text);
  return {
    command: context.command,
    version: context.version,
    outcome: binding.outcome,
    headline: headlineOf(binding),
    detail: failure ? withRemedyOf(slip, failure).message : binding.outcome === 'unknown' ? binding.reason : '',
    errorId: failure?.errorId ?? null,
    at: failure?.at ?? null,
    sets: setOutcomes(run, binding),
    bound: [...run.bound.values()].map((each) => ({ name: each.parameter.name, by: each.by, at: spanOf(each) })),
    steps: stepsOf(run, binding, text),
    notes: notesOn(call, binding, context.version),
    suggestions:
      failure && first && isWrittenAsPowerShell(call.site) ? suggest(subject, call.site, first, text, isTyped) : [],
  };
}

/** The verdict may have drawn on entries of `$PSDefaultParameterValues` that are set far from the call. */
function withPresets({ site, verdict: { binding } }: Call): Invocation {
  if (site.defaults || binding.outcome === 'fails') return site;
  const presets = binding.outcome === 'binds' ? binding.bound.filter(({ by }) => by === 'default') : [];
  const entries = presets.map(({ parameter, value }) => ({
    key: `*:${parameter.name}`,
    value,
    certain: true,
    start: 0,
    end: 0,
  }));
  return { ...site, defaults: { kind: 'table', entries, open: binding.outcome === 'unknown' } };
}

function unexplained({ target, verdict, site }: Call): Explanation {
  const isProgram = target.kind === 'program';
  const { binding } = verdict;
  return {
    command: site.name,
    version: NEWEST,
    outcome: 'unknown',
    headline: isProgram ? "Can't tell: it is a program" : "Can't tell: the command is not known",
    detail: binding.outcome === 'unknown' ? binding.reason : '',
    errorId: null,
    at: null,
    sets: [],
    bound: [],
    steps: [],
    notes: [],
    suggestions: [],
  };
}

function headlineOf(binding: Binding): string {
  if (binding.outcome === 'unknown') return "Can't tell";
  if (binding.outcome === 'fails') return `Fails: ${binding.failure.headline}`;
  const named = binding.sets.filter((set) => set !== ALL_SETS);
  return named.length > 0 && named.length === binding.sets.length ? `Binds in ${listOf(named, 'or', 4)}` : 'Binds';
}

function notesOn({ verdict, target, site }: Call, binding: Binding, shown: number): string[] {
  const notes: string[] = [];
  if (binding.outcome === 'binds') {
    if (binding.sets.length > 1) notes.push('Which set it ends in depends on values that are known only as it runs.');
    notes.push(...binding.risks.map(({ message }) => `It may fail. ${message}`));
  }
  for (const { version, failure } of verdict.failures) {
    if (version === shown || binding.outcome === 'fails') continue;
    notes.push(`It fails on PowerShell ${versionText(version)}. ${failure.message}`);
  }
  if (binding.outcome === 'fails' && !verdict.failsEverywhere) {
    notes.push(`It fails on PowerShell ${versionText(shown)}, but not on every version that is targeted.`);
  }
  if (verdict.onDocumentation) notes.push("This rests on the command's documentation, which has gaps.");
  if (target.kind === 'project' && target.assumed) {
    notes.push("How the command is loaded can't be followed. This is the folder's one definition of it.");
  }
  if (site.excused && binding.outcome === 'fails')
    notes.push("No finding is made: a test expects this, or it can't be reached.");
  return notes;
}
