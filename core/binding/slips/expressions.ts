// Slips where an expression stands among the arguments, and so is not worked out.
import { isAndOr, isFormatTemplate, isOperatorName } from '../../syntax/operators.ts';
import { abridge } from '../../text/words.ts';
import { UNKNOWN } from '../../values/value.ts';
import { valuePiece, type Piece } from '../explaining/pieces.ts';
import type { Misread, Slip } from './misread.ts';

/** A static member, a cast, a negation, a range, arithmetic, or a command that is run for its value. */
const EXPRESSION =
  /^(?:\[[a-z][\w.+[\],]*\](?:::|[$'"\d])|!\$|(?:\$\w+|\d[\w.]*?)(?:\.\.|[-+*/])(?:\$\w|\d+\w?\w?$|\d+[*/+])|(?:get|new)-\w+$)/i;
const CAST = /^\[[a-z][\w.[\]]*\]$/i;

/** `[ConsoleColor]::Red`, `60*5` and `[int] $count` */
export function expressionAsText(call: Misread): Slip[] {
  const { pieces } = call;
  if (!call.isAboutValue) return [];
  return call.suspects.slice(0, 2).flatMap((first) => {
    const { text } = pieces[first] as Piece;
    const isCast = CAST.test(text) && call.isValueAt(first + 1);
    if (!call.isValueAt(first) || !(isCast || EXPRESSION.test(text))) return [];
    let last = isCast ? first + 1 : first;
    while (call.isGluedAt(last + 1)) last++;
    const written = `(${call.textOf(first, last)})`;
    const mended = call.replacing(first, last, valuePiece({ text: written, value: UNKNOWN }));
    return { remedy: `Without parentheses it is only text: write ${abridge(written, 80)}.`, mended };
  });
}

/** `Test-Path $a -and $b`, `Get-Date - $start` and `'-'*80` */
export function operatorAmongArguments(call: Misread): Slip[] {
  const { pieces, culprit, failure } = call;
  if (culprit < 0 && failure.kind !== 'conflicting-parameters') return [];
  const places = failure.kind === 'unknown-parameter' ? [culprit] : call.suspects;
  const place = places.findLast((each) => isOperatorAt(each, call));
  if (place === undefined) return [];
  const { text } = pieces[place] as Piece;
  // Where-Object has parameters that are named after the other operators.
  const remedy =
    isAndOr(text.toLowerCase()) && call.slotCalled('eq')
      ? `To join tests with ${text}, put them all in one script block, as in { $_.Size -gt 1 ${text} … }.`
      : `To use ${place === culprit ? 'it' : text} as an operator, put parentheses around the command or the expression.`;
  return [{ remedy }];
}

function isOperatorAt(place: number, call: Misread): boolean {
  const { kind, name, value, text } = call.pieces[place] as Piece;
  if (kind === 'value')
    return /^(?:[-+*/]|\*\d+)$/.test(text) && (place === call.culprit || standsBetweenValues(place, call));
  if (kind !== 'name' || value || !isOperatorName(name) || call.slotNamedAt(place)) return false;
  // A command like Where-Object may only lack this comparison.
  if (call.slotCalled('eq') && !/^(?:and|or|join|split|replace|f)$/i.test(name)) return false;
  return name.length > 1 || isFormatTemplate(call.pieces[place - 1]?.text ?? '');
}

function standsBetweenValues(place: number, call: Misread): boolean {
  return [place - 1, place + 1].every((each) => call.isValueAt(each) && call.wordAt(each) === undefined);
}

/** `'$count'` */
export function quotedVariable({ pieces, culprit, failure }: Misread): Slip[] {
  const variable = failure.parameter && /^'(\$[a-z_][\w:]*)'$/i.exec(pieces[culprit]?.text ?? '')?.[1];
  if (!variable) return [];
  const mended = pieces.with(culprit, valuePiece({ text: variable, value: UNKNOWN }));
  return [{ remedy: `In single quotes it is only text: write ${variable}.`, mended }];
}

/** `('Found {0}', $count)` */
export function formatWithComma({ pieces, culprit, failure }: Misread): Slip[] {
  const [, template, rest] = /^\(\s*('[^']*'|"[^"]*")\s*,(.*)\)$/s.exec(pieces[culprit]?.text ?? '') ?? [];
  if (failure.kind !== 'invalid-conversion' || !template?.includes('{0')) return [];
  const mended = pieces.with(culprit, valuePiece({ text: `(${template} -f${rest})`, value: UNKNOWN }));
  return [{ remedy: 'To fill in {0}, write -f in place of the first comma.', mended }];
}
