// Slips in what parts one argument from the next: a space where a comma or quotes belong, or the other way round.
import { asArgument } from '../../syntax/operators.ts';
import { abridge } from '../../text/words.ts';
import { arrayValue, itemsIn, UNKNOWN, UNKNOWN_STRING } from '../../values/value.ts';
import { itemType } from '../conversion/types.ts';
import { namePiece, valuePiece, type Piece } from '../explaining/pieces.ts';
import { dashed } from '../failures/failure.ts';
import type { Misread, Slip } from './misread.ts';

const ROOTED = /^(?:\w+:|\\|\.\.?|~|\$[\w:]+)\\/;
const HAS_EXTENSION = /\.[a-z]\w*$|[\\*]$/i;
/** An item that has no comma, bracket or quote of its own, or is a string or in parentheses as a whole. */
const ITEM = /\s*('[^']*'|"[^"]*"|\([^()]*\)|[^,'"(){}]+?)\s*(?:,|$)/gy;

/** `C:\Program Files\Git` */
export function splitPath(call: Misread): Slip[] {
  const { pieces } = call;
  if (!call.isAboutValue) return [];
  const goesOn = (place: number) => {
    const text = pieces[place]?.text ?? '';
    const isPart = call.isValueAt(place) && !ROOTED.test(text) && !/^['"$@{]/.test(text);
    return isPart && /^ ?$/.test(call.gapBefore(place)) && !HAS_EXTENSION.test(pieces[place - 1]?.text ?? '');
  };
  return call.suspects.toReversed().flatMap((first) => {
    if (!call.isValueAt(first) || !ROOTED.test(pieces[first]?.text ?? '') || !goesOn(first + 1)) return [];
    let last = first + 1;
    while (goesOn(last + 1)) last++;
    const quoted = quotedAsOne(first, last, call);
    return {
      remedy: `A space ends the path: write ${abridge(quoted.text, 80)}.`,
      mended: call.replacing(first, last, quoted),
    };
  });
}

/** `"Found "$count" files"`, `$(Get-Location)\logs` and `CLSID\{0DB7}` */
export function gluedParts(call: Misread): Slip[] {
  const isGlued = (place: number) => call.isGluedAt(place);
  const seam = call.isAboutValue ? call.suspects.find(isGlued) : undefined;
  if (seam === undefined) return [];
  const seams = rowAround(seam, isGlued);
  const [first, last] = [seams.first - 1, seams.last];
  // In `New-Object Point(1, 2)` and `$list(0)`, the parentheses are no part of a text.
  if (call.pieces[first + 1]?.text.startsWith('(')) return [];
  const parts = call.pieces.slice(first, last + 1);
  const remedy = `PowerShell splits ${abridge(call.textOf(first, last), 60)} into ${parts.length} arguments. Make it one string, in one pair of double quotes.`;
  const joined = valuePiece({ text: joinedInQuotes(parts), value: UNKNOWN_STRING });
  return [{ remedy, mended: call.replacing(first, last, joined) }];
}

function joinedInQuotes(parts: readonly Piece[]): string {
  const inner = parts.map(({ text }) => {
    if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'").replace(/["$`]/g, '`$&');
    return /^\$[\w:]+(?:[.[][^"']*)?$/.test(text) ? `$(${text})` : text.replaceAll('"', '');
  });
  return `"${inner.join('')}"`;
}

/** `Write-Error Not found` */
export function splitText(call: Misread): Slip[] {
  const isWord = (place: number) => !ROOTED.test(call.wordAt(place) ?? '') && call.wordAt(place) !== undefined;
  const isRefusal = call.failure.kind !== 'extra-positional';
  if (!isWord(call.culprit) || (isRefusal && call.hasChoices)) return [];
  const { first: opening, last } = rowAround(call.culprit, isWord);
  const first = call.isPositionalAt(opening) ? call.culprit - 1 : opening;
  const taker = opening < call.culprit ? call.takerAt(first) : undefined;
  if (!taker || !['string', 'object'].includes(itemType(taker.type).kind)) return [];
  if (isRefusal && call.isPositionalAt(first)) return [];
  const quoted = quotedAsOne(first, last, call);
  const remedy = `If it is all for ${dashed(taker)}, put quotes around it: ${abridge(quoted.text, 80)}.`;
  return [{ remedy, mended: call.replacing(first, last, quoted) }];
}

/** `Select-Object Name Id` */
export function spacesForCommas(call: Misread): Slip[] {
  const { pieces, culprit } = call;
  const { last } = rowAround(culprit, (place) => call.isValueAt(place));
  const taker = call.isAboutValue && call.isValueAt(culprit - 1) ? call.takerAt(culprit - 1) : undefined;
  const takesList = taker?.type.kind === 'array' || pieces[culprit - 1]?.value?.kind === 'array';
  if (!taker || !takesList || call.gapBefore(culprit) === '') return [];
  if (call.failure.kind !== 'extra-positional' && (call.isPositionalAt(culprit - 1) || call.hasChoices)) return [];
  const items = pieces.slice(culprit - 1, last + 1);
  const text = items.map((item) => item.text).join(', ');
  const list = valuePiece({ text, value: arrayValue(items.flatMap(({ value }) => itemsIn(value ?? UNKNOWN))) });
  const mayBeText = items.every((_, index) => call.wordAt(culprit - 1 + index) !== undefined);
  const remedy = `${dashed(taker)} takes a list: put commas between its values${mayBeText ? ', or quotes around text that has spaces' : ''}.`;
  return [{ remedy, mended: call.replacing(culprit - 1, last, list) }];
}

/** `Join-Path($folder, $name)` */
export function commasForSpaces(call: Misread): Slip[] {
  const { pieces, culprit, failure } = call;
  if (culprit < 0 ? failure.kind !== 'missing-mandatory' : failure.kind !== 'invalid-conversion') return [];
  return (culprit < 0 ? call.suspects : [culprit]).flatMap((place) => {
    const taker = call.isPositionalAt(place) && call.takerAt(place);
    const items = taker ? listedIn(pieces[place] as Piece) : [];
    if (!taker || items.length < 2 || call.run.table.collectors.includes(taker)) return [];
    const spaced = abridge(items.map(({ text }) => text).join(' '), 80);
    const remedy = `The commas make one array, which all goes to ${dashed(taker)}. Use spaces: ${spaced}`;
    return { remedy, mended: pieces.toSpliced(place, 1, ...items) };
  });
}

/** `-Name a, -Force` */
export function commaBeforeName(call: Misread): Slip[] {
  return call.suspects.flatMap((place) => {
    const items = listedIn(call.pieces[place] as Piece);
    const name = items.at(-1)?.text ?? '';
    const slot = items.length === 2 && name.startsWith('-') && call.slotCalled(name.slice(1));
    if (!slot) return [];
    const mended = call.pieces.toSpliced(place, 1, items[0] as Piece, namePiece(slot));
    return { remedy: `The comma makes ${name} an item of a list. Remove the comma.`, mended };
  });
}

/** The items of a list that is written out, if they are simple enough to tell apart. */
function listedIn({ kind, text, value }: Piece): Piece[] {
  if (kind !== 'value' || !text.includes(',') || text.startsWith('@') || text.length > 500) return [];
  const list = /^\((.*)\)$/s.exec(text)?.[1] ?? text;
  const found = [...list.matchAll(ITEM)];
  if (found.map(([whole]) => whole).join('') !== list || value?.kind !== 'array') return [];
  if (found.length !== value.items.length) return [];
  return found.map(([, item = ''], index) =>
    valuePiece({ text: asArgument(item), value: value.items[index] ?? UNKNOWN }),
  );
}

/** The first and the last of the places in a row with this one that pass a test. */
function rowAround(place: number, isOne: (place: number) => boolean): { first: number; last: number } {
  let [first, last] = [place, place];
  while (isOne(first - 1)) first--;
  while (isOne(last + 1)) last++;
  return { first, last };
}

function quotedAsOne(first: number, last: number, call: Misread): Piece {
  const text = call.textOf(first, last);
  return valuePiece({ text: text.includes('$') ? `"${text}"` : `'${text}'`, value: UNKNOWN_STRING });
}
