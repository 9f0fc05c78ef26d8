// A call's binding over all the versions of PowerShell that it is meant for.
import type { CatalogCommand } from '../catalog/catalog.ts';
import { forDrivesIn } from '../catalog/drives.ts';
import type { Signature } from '../signature/signature.ts';
import { hasTooManyNames, LONGEST_LIST } from '../signature/sizes.ts';
import type { CallSite, Definition } from '../summary/summary.ts';
import { counted } from '../text/words.ts';
import { attempt, type Attempt } from './bind.ts';
import type { Binding, Failure, Verdict } from './binding.ts';
import type { TypeNamed } from './conversion/types.ts';
import { slipBehind, withRemedyOf } from './slips/slips.ts';
import { NEWEST, NEXT, targetsAt, versionsReaching, WINDOWS_POWERSHELL, type Targets } from './versions.ts';

export type Callee = { name: string; definition: Definition } | { name: string; command: CatalogCommand };

const TOO_MANY_NAMES = untoldFor(`It has more than ${counted(LONGEST_LIST, 'parameter')} and aliases.`);

/** "Can't tell", on every version. */
export function untoldFor(reason: string): Verdict {
  return { binding: { outcome: 'unknown', reason }, failures: [], failsEverywhere: false, onDocumentation: false };
}

/**
 * A version that lacks the command has no say: that is a fault of another kind. Given the text that the call stands in,
 * a failure's remedy names the slip behind it.
 */
export function judge(site: CallSite, callee: Callee, targets: Targets, typeNamed: TypeNamed, text?: string): Verdict {
  if ('definition' in callee && hasTooManyNames(callee.definition.signature)) return TOO_MANY_NAMES;
  const versions = versionsReaching(site, targets);
  const failures: Verdict['failures'][number][] = [];
  let binding: Binding | undefined;
  let newest: Attempt | undefined;
  let last: Attempt | undefined;
  let judged = 0;

  for (let place = versions.length - 1; place >= 0; place--) {
    const version = versions[place] as number;
    const signature = signatureFor(site, callee, version);
    if (!signature) continue;
    judged++;
    if (!last || last.dependsOnVersion || last.run.signature !== signature) {
      last = attempt(signature, site, { command: callee.name, version, typeNamed, call: site }, false);
      newest ??= last;
      binding = binding ? withSharedRisks(binding, last.binding) : last.binding;
    }
    if (last.binding.outcome === 'fails') failures.unshift({ version, failure: last.binding.failure });
  }
  const failsEverywhere = judged > 0 && failures.length === judged && !mayBindLater(site, callee, targets, typeNamed);
  if (failsEverywhere && newest && binding?.outcome === 'fails' && text !== undefined) {
    const slip = slipBehind(binding.failure, newest.run, site, text);
    binding = { outcome: 'fails', failure: withRemedyOf(slip, binding.failure) };
  }
  return {
    binding: binding ?? notOnTargets(callee),
    failures,
    failsEverywhere,
    onDocumentation: failures.length > 0 && 'command' in callee && restsOnDocumentation(callee.command, failures),
  };
}

/** Targets that run up to the newest version have no end, unless the user named that version alone. */
function mayBindLater(site: CallSite, callee: Callee, targets: Targets, typeNamed: TypeNamed): boolean {
  const isPinned = targetsAt(site, targets).versions.length === 1;
  if (isPinned || !versionsReaching(site, targets).includes(NEWEST)) return false;
  const signature = signatureFor(site, callee, NEXT);
  if (!signature || signature === signatureFor(site, callee, NEWEST)) return false;
  const context = { command: callee.name, version: NEXT, typeNamed, call: site };
  return attempt(signature, site, context, false).binding.outcome !== 'fails';
}

export function signatureFor(site: CallSite, callee: Callee, version: number): Signature | undefined {
  const signature = signatureOn(callee, version);
  return signature && 'command' in callee ? forDrivesIn(site, callee.command, signature) : signature;
}

function signatureOn(callee: Callee, version: number): Signature | undefined {
  return 'definition' in callee ? callee.definition.signature : callee.command.on(version)?.signature;
}

/** What a version's documentation says is trusted only where a live PowerShell fails in the same way. */
function restsOnDocumentation(command: CatalogCommand, failures: Verdict['failures']): boolean {
  const live = failures.filter(({ version }) => command.on(version)?.source === 'live');
  return failures.some(({ failure }) => !live.some((each) => each.failure.kind === failure.kind));
}

/** A branch that suits another version is no risk: it is how scripts serve several. */
function withSharedRisks(binding: Binding, other: Binding): Binding {
  if (binding.outcome !== 'binds' || binding.risks.length === 0 || other.outcome === 'fails') return binding;
  const isShared = (risk: Failure) =>
    other.outcome === 'binds' && other.risks.some(({ headline }) => headline === risk.headline);
  return { ...binding, risks: binding.risks.filter(isShared) };
}

function notOnTargets(callee: Callee): Binding {
  const home = signatureOn(callee, NEWEST)
    ? 'a later PowerShell'
    : signatureOn(callee, WINDOWS_POWERSHELL)
      ? 'Windows PowerShell'
      : 'another PowerShell';
  return { outcome: 'unknown', reason: `${callee.name} belongs to ${home}, which this code does not target.` };
}
