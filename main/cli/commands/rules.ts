import { RULES } from '../../../core/rules/all.ts';
import type { Example, Rule } from '../../../core/rules/rule.ts';
import { unknownRule } from '../../../core/settings/read.ts';
import { abridge, compareText } from '../../../core/text/words.ts';
import { InputError } from '../../system/errors.ts';
import { EXIT } from '../exit-codes.ts';
import { styleFor, type Style } from '../print/style.ts';
import { table } from '../print/table.ts';
import { wrapped } from '../print/text.ts';
import type { Terminal } from '../terminal.ts';

export function rules(id: string | undefined, { out, env }: Terminal): number {
  const style = styleFor(out, env);
  const lines =
    id === undefined ? listing(style, out.columns) : page(ruleNamed(id), style, Math.min(out.columns ?? 100, 100));
  out.write(`${lines.join('\n')}\n`);
  return EXIT.clean;
}

export function ruleNamed(id: string): Rule {
  const rule = RULES.find((known) => known.id === id.toLowerCase());
  if (rule) return rule;
  const ids = RULES.map((known) => known.id);
  throw new InputError(unknownRule(id, ids));
}

function listing(style: Style, columns: number | undefined): string[] {
  const room = columns && Math.max(30, columns - Math.max(...RULES.map(({ id }) => id.length)) - 12);
  const rows = RULES.toSorted((a, b) => compareText(a.id, b.id)).map(({ id, severity, help }) => [
    { text: id, paint: style.strong },
    { text: severity, paint: style[severity] },
    { text: room ? abridge(help.what, room) : help.what },
  ]);
  return [...table(rows), '', '`bindscope rules ID` explains one, with examples.'];
}

function page({ id, severity, help }: Rule, style: Style, width: number): string[] {
  return [
    `${style.strong(id)} (${style[severity](severity)})`,
    '',
    ...wrapped(help.what, width),
    '',
    ...wrapped(help.why, width),
    '',
    style.error('Reported'),
    ...exampleLines(help.bad, style),
    '',
    style.good('Fine'),
    ...exampleLines(help.good, style),
  ];
}

function exampleLines(example: Example, style: Style): string[] {
  const indented = (code: string) =>
    code
      .trim()
      .split('\n')
      .map((line) => `    ${line}`.trimEnd());
  if (typeof example === 'string') return indented(example);
  return Object.entries(example).flatMap(([path, code]) => [style.faint(`  ${path}`), ...indented(code)]);
}
