// Slips with switches: PowerShell's own, and those of other shells and programs.
import { abridge, sameName } from '../../text/words.ts';
import { UNKNOWN } from '../../values/value.ts';
import { booleanSpelledBy } from '../explaining/allowed.ts';
import { namePiece, withColon, type Piece } from '../explaining/pieces.ts';
import { parameterMeant } from '../failures/meant.ts';
import type { Misread, Slip } from './misread.ts';

/** `-Force $true` */
export function valueForSwitch(call: Misread): Slip[] {
  const { pieces, culprit } = call;
  if (!call.isAboutValue) return [];
  return call.suspects.flatMap((place) => {
    const slot = call.slotNamedAt(place - 1);
    const { text, value } = pieces[place] as Piece;
    if (slot?.type.kind !== 'switch' || !call.isValueAt(place)) return [];
    const isEcho = sameName(text, `$${slot.parameter.name}`) || (place === culprit && value?.kind === 'boolean');
    const written = booleanSpelledBy(text) ?? (isEcho && { text, value: UNKNOWN });
    if (!written) return [];
    const joined = withColon(namePiece(slot), written);
    const remedy = `A switch takes its value after a colon: ${abridge(joined.text, 80)}.`;
    return { remedy, mended: call.replacing(place - 1, place, joined) };
  });
}

/** `-Recurse $isDeep`, where the variable may as well be meant for another parameter */
export function variableAfterSwitch(call: Misread): Slip[] {
  const { pieces, culprit, failure } = call;
  const slot = call.slotNamedAt(culprit - 1);
  const { text = '', value } = pieces[culprit] ?? {};
  if (failure.kind !== 'extra-positional' || slot?.type.kind !== 'switch' || value?.kind !== 'unknown') return [];
  if (value.type !== undefined || !/^[$(]/.test(text)) return [];
  const joined = withColon(namePiece(slot), { text, value });
  const remedy = `If it is for the switch, put it after a colon: ${abridge(joined.text, 80)}.`;
  return [{ remedy, mended: call.replacing(culprit - 1, culprit, joined) }];
}

/** `dir /s` */
export function cmdSwitch(call: Misread): Slip[] {
  const isSwitch = (place: number) => call.isPositionalAt(place) && /^\/[a-z]$/i.test(call.wordAt(place) ?? '');
  const place = call.run.signature.compiled && call.isAboutValue ? call.suspects.findLast(isSwitch) : undefined;
  if (place === undefined || call.suspects.some((each) => each < place && !call.isValueAt(each))) return [];
  return [{ remedy: `Here ${call.wordAt(place)} is only a value, since a cmdlet's switches start with a dash.` }];
}

/** `Start-Process setup.exe -ArgumentList /i -quiet` */
export function switchForProgram(call: Misread): Slip[] {
  const { pieces, culprit, failure, run } = call;
  const name = failure.kind === 'unknown-parameter' ? pieces[culprit]?.name : undefined;
  if (run.context.command !== 'Start-Process' || !name || /^[A-Z][a-z]{2}/.test(name) || parameterMeant(run, name))
    return [];
  return [{ remedy: 'If it is for the program, put it in quotes, in -ArgumentList.' }];
}
