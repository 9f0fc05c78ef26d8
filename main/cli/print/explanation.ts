import type { Explanation, SetOutcome, Step } from '../../../core/binding/explanation.ts';
import { ALL_SETS } from '../../../core/signature/signature.ts';
import { Lines } from '../../../core/text/lines.ts';
import { abridge } from '../../../core/text/words.ts';
import { excerpt } from './excerpt.ts';
import type { Style } from './style.ts';
import { table, type Cell } from './table.ts';
import { printable } from './text.ts';

const BY = {
  name: 'by name',
  position: 'by position',
  splat: 'from a splat',
  remaining: 'as remaining arguments',
  pipeline: 'from the pipeline',
  default: 'from $PSDefaultParameterValues',
};

/** The steps, what became of each set, the verdict, and what to type instead. `text` holds the call. */
export function explanationLines(explanation: Explanation, text: string, style: Style): string[] {
  const { steps, sets, bound, notes, suggestions } = explanation;
  const section = (title: string, lines: string[]) => (lines.length > 0 ? ['', style.strong(title), ...lines] : []);
  const boundRows = bound.map(({ name, by, at }) => [
    { text: printable(`-${name}`) },
    { text: by === 'default' ? '' : printable(abridge(text.slice(at.start, at.end))) },
    { text: BY[by], paint: style.faint },
  ]);
  const suggestionRows = suggestions.map(({ text, set }) => [
    { text: printable(text) },
    { text: set && set !== ALL_SETS ? printable(`# ${set}`) : '', paint: style.faint },
  ]);
  const setRows = sets.length > 1 ? sets.map((set) => setRow(set, style)) : [];
  return [
    ...section(
      'Steps',
      steps.flatMap((step, index) => stepLines(step, index + 1, style)),
    ),
    ...section('Sets', table(setRows, '  ')),
    ...section('Bound', table(boundRows, '  ')),
    '',
    ...verdictLines(explanation, text, style),
    ...notes.map((note) => `${style.faint('Note:')} ${printable(note)}`),
    ...section('These would bind', table(suggestionRows, '  ')),
  ];
}

function stepLines({ text, ruledOut, fails }: Step, number: number, style: Style): string[] {
  return [
    `${String(number).padStart(3)}. ${fails ? style.error(printable(text)) : printable(text)}`,
    ...ruledOut.map(({ set, reason }) => style.faint(printable(`       rules out ${set}: ${reason}`))),
  ];
}

function setRow({ name, state, reason }: SetOutcome, style: Style): Cell[] {
  const paint = state === 'chosen' ? style.good : state === 'ruled-out' ? style.faint : undefined;
  return [{ text: printable(name) }, { text: state.replace('-', ' '), paint }, { text: printable(reason) }];
}

function verdictLines({ outcome, headline, detail, errorId, at }: Explanation, text: string, style: Style): string[] {
  const paint = { binds: style.good, fails: style.error, unknown: style.warning }[outcome];
  return [
    paint(printable(headline)) + (errorId ? ` ${style.faint(`[${errorId}]`)}` : ''),
    ...(at ? excerpt(new Lines(text), at, paint, style) : []),
    ...(detail ? [printable(detail)] : []),
  ];
}
