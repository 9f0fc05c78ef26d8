// Slips in how a parameter is named, and joined to its value.
import { abridge, sameName } from '../../text/words.ts';
import { UNKNOWN } from '../../values/value.ts';
import { isNameForThing, itemType } from '../conversion/types.ts';
import { allowedValues } from '../explaining/allowed.ts';
import { namePiece, valuePiece, type Piece } from '../explaining/pieces.ts';
import { dashed } from '../failures/failure.ts';
import { openSlots } from '../run.ts';
import type { Misread, Slip } from './misread.ts';

/** `- Recurse` */
export function spacedDash(call: Misread): Slip[] {
  return call.pieces.flatMap((_, place) => {
    const slot = call.wordAt(place) === '-' && call.slotMeantBy(call.wordAt(place + 1));
    if (!slot) return [];
    const mended = call.pieces.toSpliced(place, 2, namePiece(slot));
    return { remedy: `Remove the space after the dash: ${dashed(slot)}.`, mended };
  });
}

/** `Force`, `/Force`, and a long dash that another encoding has spoilt */
export function missingDash(call: Misread): Slip[] {
  if (!call.isAboutValue && call.failure.kind !== 'missing-mandatory') return [];
  return call.suspects.flatMap((place) => {
    const slot = call.isPositionalAt(place) && call.slotCalled(call.wordAt(place)?.replace(/^[/?\x80-\uffff]+/, ''));
    // `Debug` and `Verbose` are levels as often as switches.
    if (!slot || (slot.isCommon && call.hasChoices)) return [];
    return { remedy: `Did you mean ${dashed(slot)}?`, mended: call.pieces.with(place, namePiece(slot)) };
  });
}

/** A word or a block that is left over, and that only one parameter is known to take. */
export function missingName(call: Misread): Slip[] {
  const { run, culprit, pieces, failure } = call;
  const word = call.wordAt(culprit);
  if (failure.kind !== 'extra-positional') return [];
  const [slot, rival] = openSlots(run).filter((each) =>
    word === undefined
      ? failure.value?.kind === 'block' && each.type.kind === 'scriptblock'
      : allowedValues(each, run.context.typeNamed).some(({ text }) => sameName(text, word)),
  );
  if (!slot || rival) return [];
  return [{ remedy: `Write ${dashed(slot)} before it.`, mended: pieces.toSpliced(culprit, 0, namePiece(slot)) }];
}

/** `Stop-Process notepad` */
export function nameForThing(call: Misread): Slip[] {
  const { pieces, culprit, failure } = call;
  const taker = call.isAboutValue && call.takerAt(culprit);
  const slot = taker && failure.value && isNameForThing(failure.value, itemType(taker.type)) && call.slotCalled('name');
  if (!slot) return [];
  const mended = call.isPositionalAt(culprit)
    ? pieces.toSpliced(culprit, 0, namePiece(slot))
    : pieces.with(culprit - 1, namePiece(slot));
  return [{ remedy: `To give a name, write ${dashed(slot)} before it.`, mended }];
}

/** `-Append-Force` and `-AssemblyNameSystem` */
export function missingSpace(call: Misread): Slip[] {
  const { pieces, culprit, failure } = call;
  const name = failure.kind === 'unknown-parameter' && !call.isValueAt(culprit + 1) ? pieces[culprit]?.name : undefined;
  const [slot] = call.slots
    .filter(({ parameter }) => name?.startsWith(parameter.name))
    .sort((a, b) => b.parameter.name.length - a.parameter.name.length);
  const rest = slot && name?.slice(slot.parameter.name.length);
  if (!rest || pieces[culprit]?.value) return [];
  const other = rest.startsWith('-') && call.slotCalled(rest.slice(1));
  if (!other && (slot.type.kind === 'switch' || !/^(?:\d|[A-Z]\w{3})/.test(rest))) return [];
  const second = other ? namePiece(other) : valuePiece({ text: rest, value: UNKNOWN });
  const remedy = `Is a space missing, as in ${dashed(slot)} ${abridge(rest)}?`;
  return [{ remedy, mended: pieces.toSpliced(culprit, 1, namePiece(slot), second) }];
}

/** `-Name = 'a'`, `Name = 'a'`, `Name=a`, and `Where-Object Name = 'a'` */
export function equalsSign(call: Misread): Slip[] {
  const { pieces } = call;
  return call.suspects.flatMap((place): Slip[] => {
    const [, name, value] = /^(\w*)=(=?$|[^=].*)/.exec(pieces[place]?.text ?? '') ?? [];
    if (name === undefined || value === undefined || !call.isValueAt(place)) return [];
    const remedy = (written: string) => `A space alone parts a name from its value: write ${written} without the =.`;
    const glued = call.isPositionalAt(place) && value && call.slotCalled(name);
    if (glued) {
      const mended = pieces.toSpliced(place, 1, namePiece(glued), valuePiece({ text: value, value: UNKNOWN }));
      return [{ remedy: remedy(`${dashed(glued)} ${abridge(value)}`), mended }];
    }
    const next = pieces[place + 1];
    if (name || value.length > 1 || next?.kind !== 'value') return [];
    const compares = call.slotCalled('eq');
    if (compares) return [{ remedy: 'To compare, write -eq.', mended: pieces.with(place, namePiece(compares)) }];
    const slot = call.slotNamedAt(place - 1) ?? call.slotCalled(call.wordAt(place - 1));
    if (!slot) return [{ remedy: 'Among arguments, = is only text. Remove it.', mended: pieces.toSpliced(place, 1) }];
    const mended = pieces.toSpliced(place - 1, 2, namePiece(slot));
    return [{ remedy: remedy(`${dashed(slot)} ${abridge(next.text)}`), mended }];
  });
}

/** `Copy-Item $options` */
export function tableNotSplatted(call: Misread): Slip[] {
  return call.suspects.flatMap((place) => {
    const piece = call.pieces[place] as Piece;
    const { value, text } = piece;
    if (value?.kind !== 'table' || !call.isPositionalAt(place)) return [];
    const namesParameters = value.entries.length > 0 && value.entries.every(({ key }) => call.slotCalled(key));
    if (!namesParameters && !sameName(text, '$PSBoundParameters')) return [];
    const name = /^\$([\w:]+)$/.exec(text)?.[1];
    const remedy = name
      ? `To give the table's keys as parameters, write @${name}.`
      : "To give the table's keys as parameters, put it in a variable, and pass that with @ in place of $.";
    return { remedy, mended: call.pieces.with(place, { ...piece, kind: 'splat', text: `@${name ?? 'table'}` }) };
  });
}
