// Most failures come from a slip in writing the call, of which the binder sees only the effect. This names the slip.
import type { CallSite } from '../../summary/summary.ts';
import { attempt } from '../bind.ts';
import type { Failure } from '../binding.ts';
import { numbered, type Piece } from '../explaining/pieces.ts';
import type { Run } from '../run.ts';
import { expressionAsText, formatWithComma, operatorAmongArguments, quotedVariable } from './expressions.ts';
import { blockBelow, nameBelow, semicolonAsValue } from './lines.ts';
import { Misread, type Slip, type SlipFinder } from './misread.ts';
import {
  equalsSign,
  missingDash,
  missingName,
  missingSpace,
  nameForThing,
  spacedDash,
  tableNotSplatted,
} from './names.ts';
import { commaBeforeName, commasForSpaces, gluedParts, spacesForCommas, splitPath, splitText } from './separators.ts';
import { cmdSwitch, switchForProgram, valueForSwitch, variableAfterSwitch } from './switches.ts';

/** Those that rest on plainer signs come first. */
const FINDERS: readonly SlipFinder[] = [
  blockBelow,
  nameBelow,
  semicolonAsValue,
  spacedDash,
  equalsSign,
  expressionAsText,
  operatorAmongArguments,
  quotedVariable,
  valueForSwitch,
  commaBeforeName,
  tableNotSplatted,
  formatWithComma,
  commasForSpaces,
  cmdSwitch,
  missingDash,
  splitPath,
  gluedParts,
  missingSpace,
  switchForProgram,
  missingName,
  nameForThing,
  spacesForCommas,
  splitText,
  variableAfterSwitch,
];

const MOST_ARGUMENTS = 40;
const LONGEST_CALL = 20_000;
const MOST_TRIED = 4;

/** A guess counts only if the binder finds that it helps. `text` is what the call's spans point into. */
export function slipBehind(failure: Failure, run: Run, site: CallSite, text: string): Slip | undefined {
  const isTooLong = site.arguments.length > MOST_ARGUMENTS || site.end - site.start > LONGEST_CALL;
  if (!isWrittenAsPowerShell(site) || isTooLong || failure.kind === 'declaration' || failure.key) return undefined;
  const call = new Misread(run, failure, site, text);
  let tried = 0;
  for (const find of FINDERS) {
    for (const slip of find(call)) {
      if (!slip.mended || helps(slip.mended, call)) return slip;
      if (++tried >= MOST_TRIED) return undefined;
    }
  }
  return undefined;
}

export function withRemedyOf(slip: Slip | undefined, failure: Failure): Failure {
  return slip ? { ...failure, message: `${failure.fault} ${slip.remedy}` } : failure;
}

/** A launch line or a string has its own quoting. */
export function isWrittenAsPowerShell({ origin }: CallSite): boolean {
  return origin === null || origin === 'example';
}

/** The call then binds, or gets as far as a later argument, which may have a slip of its own. */
function helps(mended: Piece[], { run, failure }: Misread): boolean {
  const { binding } = attempt(run.signature, { ...run.invocation, arguments: numbered(mended) }, run.context, false);
  if (binding.outcome !== 'fails') return true;
  const { at, kind } = binding.failure;
  const next = at && mended[at.start];
  return !!next && !!failure.at && next.start >= failure.at.end && kind !== 'extra-positional';
}
