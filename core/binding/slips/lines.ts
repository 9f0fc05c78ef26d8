// Slips where the call ends sooner than its author meant.
import { UNKNOWN } from '../../values/value.ts';
import { valuePiece } from '../explaining/pieces.ts';
import { dashed } from '../failures/failure.ts';
import type { Misread, Slip } from './misread.ts';

/** The start of the next line that is not blank, past a comment or a backtick that does not end its line. */
const NEXT_LINE = /^[ \t`]*(?:#[^\r\n]*)?[\r\n]\s*(\{|-\w+)/;

export function blockBelow(call: Misread): Slip[] {
  if (!lacksSomething(call) || NEXT_LINE.exec(call.textAfter)?.[1] !== '{') return [];
  const block = valuePiece({ text: '{ … }', value: { kind: 'block', start: 0, end: 0, output: UNKNOWN } });
  const remedy = 'The block below is a statement of its own: move its { up to the end of this line.';
  return [{ remedy, mended: [...call.pieces, block] }];
}

export function nameBelow(call: Misread): Slip[] {
  const slot = lacksSomething(call) && call.slotCalled(NEXT_LINE.exec(call.textAfter)?.[1]?.slice(1));
  if (!slot || call.failure.kind === 'missing-argument') return [];
  return [
    { remedy: `The call ends before the ${dashed(slot)} below: make a backtick the last character of its line.` },
  ];
}

export function semicolonAsValue({ failure, textAfter }: Misread): Slip[] {
  const takesSign = failure.kind === 'missing-argument' && /delimiter|separator/i.test(failure.parameter?.name ?? '');
  return takesSign && /^[ \t]*;/.test(textAfter) ? [{ remedy: "A bare ; ends the statement: write ';'." }] : [];
}

function lacksSomething({ failure: { kind, at } }: Misread): boolean {
  return kind === 'missing-argument' || (!at && (kind === 'missing-mandatory' || kind === 'ambiguous-set'));
}
