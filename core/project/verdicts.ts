// From what a call may mean to its one target and verdict.
import type { FailureKind, Verdict } from '../binding/binding.ts';
import type { TypeNamed } from '../binding/conversion/types.ts';
import { signatureFor, untoldFor } from '../binding/judge.ts';
import { Precedents } from '../binding/precedents.ts';
import { NEWEST, type Targets } from '../binding/versions.ts';
import type { CallSite } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import type { TableValue } from '../values/value.ts';
import { calleeOf } from './command.ts';
import { withOpenEnds } from './pasted-arguments.ts';
import type { Call, Project, Target } from './project.ts';

export interface Judging {
  targets: Targets;
  /** What the calls' spans point into, if they are written somewhere. */
  text?: string;
  /** The types as a command in that file sees them. */
  typesIn(file: string | null): TypeNamed;
  /** Given when many calls are decided under the same types, so that each command's verdicts are shared. */
  precedents?: Map<Target, Precedents>;
  /** What other statements and files may have put in `$PSDefaultParameterValues`. Asked only where it could matter. */
  possibleDefaults(): TableValue | null;
  /** A call without what other files may have changed. Asked only of a failing call. */
  unchanged?(site: CallSite): CallSite;
}

const MENDED_BY_DEFAULTS: readonly FailureKind[] = ['missing-mandatory', 'ambiguous-set', 'input-not-bound'];
const NO_RIVALS: readonly Target[] = [];
const untold = new WeakMap<Target, Verdict>();

/** A call fails, may fail, or has arguments left over, only if that is so whichever of its meanings holds. */
export function decide(
  site: CallSite,
  meanings: readonly Target[],
  judging: Judging,
): Pick<Call, 'target' | 'rivals' | 'verdict'> {
  const first = meanings[0] as Target;
  const verdict = verdictOn(site, first, judging);
  if (meanings.length === 1) return { target: first, rivals: NO_RIVALS, verdict };
  const choose = (target: Target, verdict: Verdict) => ({
    target,
    rivals: meanings.filter((each) => each !== target),
    verdict,
  });
  const flaw = flawOf(verdict);
  for (const other of flaw > 0 ? meanings.slice(1) : []) {
    const second = verdictOn(site, other, judging);
    const isBetter = verdict.failures.length > 0 ? !second.failsEverywhere : takesAll(second) && flawOf(second) < flaw;
    if (isBetter) return choose(other, second);
  }
  return choose(first, verdict);
}

/** From 0 for none, by way of failing on some paths and leaving arguments over, to failing. */
function flawOf({ binding, failures }: Verdict): number {
  if (failures.length > 0) return 3;
  if (binding.outcome !== 'binds') return 0;
  return binding.leftovers.length > 0 ? 2 : Math.min(binding.risks.length, 1);
}

/** For a call that is not written anywhere as it stands, so that no other file's defaults or changes bear on it. */
export function verdictAlone(site: CallSite, target: Target, targets: Targets, project: Project): Verdict {
  const typesIn = (file: string | null) => (name: string) => project.typeNamed(name, file);
  return verdictOn(site, target, { targets, typesIn, possibleDefaults: () => null });
}

/** It binds, and leaves nothing over for `$args`. */
export function takesAll({ binding }: Verdict): boolean {
  return binding.outcome === 'binds' && binding.leftovers.length === 0;
}

function verdictOn(site: CallSite, target: Target, judging: Judging): Verdict {
  if (target.kind === 'unknown' || target.kind === 'program') return cached(untold, target, cannotTell);
  const { targets, text, possibleDefaults, unchanged } = judging;
  const precedents = precedentsFor(target, judging);
  let verdict = precedents.verdictOn(site, targets, text);
  if ((site.origin === 'launch' || site.origin === 'string') && !takesAll(verdict)) {
    const signature = signatureFor(site, calleeOf(target.command), NEWEST);
    const opened = signature && withOpenEnds(site, signature);
    if (opened) {
      site = opened;
      verdict = precedents.verdictOn(site, targets);
    }
  }
  if (verdict.failures.length === 0) return verdict;

  const sure = unchanged?.(site) ?? site;
  if (sure !== site) {
    site = sure;
    verdict = precedents.verdictOn(site, targets, text);
  }
  const mayMend = !site.defaults && verdict.failures.some(({ failure }) => MENDED_BY_DEFAULTS.includes(failure.kind));
  const defaults = mayMend ? possibleDefaults() : null;
  return defaults ? precedents.verdictOn({ ...site, defaults }, targets, text) : verdict;
}

function precedentsFor(target: Target & { kind: 'project' | 'builtin' }, { precedents, typesIn }: Judging): Precedents {
  const known = precedents?.get(target);
  if (known) return known;
  const home = target.kind === 'project' ? target.command.file : null;
  const made = new Precedents(calleeOf(target.command), typesIn(home));
  precedents?.set(target, made);
  return made;
}

function cannotTell(target: Target): Verdict {
  return untoldFor(target.kind === 'unknown' ? target.reason : 'It is a program, which reads its own arguments.');
}
