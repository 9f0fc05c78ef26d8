// The pages often err about sets, so 5.1's come from its recorded syntax lines.
import type { ParameterEntry, SetEntry } from '../../core/catalog/entries.ts';
import type { DocumentedCommand } from './documentation.ts';
import { documentedForm, entryIn, setNames, withoutParameters, type Form } from './forms.ts';
import { findNamed } from './names.ts';
import type { RecordedCommand } from './recorded.ts';
import type { SyntaxItem } from './syntax-line.ts';
import { bareTypeName } from './type-names.ts';

/** Gives a form the recorded parameters, types and sets. One whose sets already agree keeps them as they are. */
export function reshape(form: Form, recorded: RecordedCommand, page: DocumentedCommand): Form {
  const documented = documentedForm(page);
  const items = [...new Map(recorded.lines.flat().map((item) => [item.name.toLowerCase(), item])).values()];
  // The recording is of an early 5.1. A parameter that only the page has came with a later one.
  const kept = withoutParameters(
    form,
    ({ name }) => !findNamed(items, name) && !findNamed(page.parameters, name),
  ).parameters;
  const added = items.filter(({ name }) => !findNamed(kept, name));
  const parameters = [
    ...kept,
    ...added.map(({ name, type }) => findNamed(documented.parameters, name) ?? { name, type }),
  ];

  const retyped: Form = {
    ...form,
    kind: recorded.compiled ? 'cmdlet' : 'advanced',
    supports: recorded.supports,
    parameters: parameters.map((parameter) => {
      const type = findNamed(items, parameter.name)?.type ?? parameter.type;
      return bareTypeName(type) === bareTypeName(parameter.type) ? parameter : { ...parameter, type, validators: [] };
    }),
  };
  const shapes = (lines: SyntaxItem[][]) =>
    lines.map((line) => shapeOf(line.filter(({ name }) => findNamed(items, name)))).sort();
  const agrees =
    String(shapes(setNames(retyped).map((set) => lineOf(retyped, set)))) === String(shapes(recorded.lines));
  return agrees ? retyped : withLines(retyped, recorded.lines, documented);
}

function lineOf(form: Form, set: string | undefined): SyntaxItem[] {
  const members = form.parameters.flatMap((parameter) => {
    const entry = entryIn(parameter, set);
    return entry ? { parameter, entry } : [];
  });
  return members
    .sort((a, b) => (a.entry.position ?? 1e6) - (b.entry.position ?? 1e6))
    .map(({ parameter: { name, type }, entry }) => ({
      name,
      type,
      mandatory: entry.mandatory ?? false,
      // A syntax line never shows a switch's position.
      positional: entry.position !== undefined && type !== 'switch',
    }));
}

function shapeOf(line: SyntaxItem[]): string {
  const word = ({ name, mandatory }: SyntaxItem) => `${name.toLowerCase()}${mandatory ? '!' : ''}`;
  const namedOnly = line.filter(({ positional }) => !positional).map(word);
  return `${line.filter(({ positional }) => positional).map(word)}|${namedOnly.sort()}`;
}

function withLines(form: Form, lines: SyntaxItem[][], documented: Form): Form {
  const names = nameLines(lines, documented);
  const defaultSet = [documented.defaultSet, form.defaultSet].find((name) => name && names.includes(name));
  const entries = lines.map((line, index) => entriesOf(line, names[index], form, documented));

  const isInAll = ({ name }: ParameterEntry) => {
    const shapes = new Set(
      entries.map((line) => JSON.stringify({ ...(line.get(name) ?? { absent: true }), name: null })),
    );
    return shapes.size === 1 && findNamed(documented.parameters, name)?.sets?.[0]?.name === undefined;
  };
  const inAll = new Set(form.parameters.filter(isInAll).map(({ name }) => name));
  // A set exists only while it is the default or a parameter names it.
  const vanishes = (line: Map<string, SetEntry>, index: number) =>
    names[index] !== defaultSet && [...line.keys()].every((name) => inAll.has(name));
  if (lines.length > 1 && entries.some(vanishes)) inAll.clear();

  const parameters = form.parameters.map((parameter) => {
    const sets = entries.flatMap((line) => line.get(parameter.name) ?? []);
    return {
      ...parameter,
      sets: sets.length === 0 || inAll.has(parameter.name) ? [{ ...sets[0], name: undefined }] : sets,
    };
  });
  return { ...form, defaultSet, parameters };
}

/** Each line gets the name of the documented set that is most like it. */
function nameLines(lines: SyntaxItem[][], documented: Form): (string | undefined)[] {
  const words = (line: SyntaxItem[]) => new Set(line.flatMap(({ name, mandatory }) => [name, `${name} ${mandatory}`]));
  const pairs = setNames(documented).flatMap((name) => {
    const theirs = words(lineOf(documented, name));
    return lines.map((line, index) => {
      const ours = words(line);
      return { name, index, distance: 2 * new Set([...ours, ...theirs]).size - ours.size - theirs.size };
    });
  });
  const names = new Map<number, string | undefined>();
  for (const { name, index } of pairs.sort((a, b) => a.distance - b.distance)) {
    if (!names.has(index) && ![...names.values()].includes(name)) names.set(index, name);
  }
  return lines.map((_, index) => names.get(index) ?? (lines.length > 1 ? `Set${index + 1}` : undefined));
}

/** A line gives the order of positions but not their numbers, and nothing of the pipeline. */
function entriesOf(line: SyntaxItem[], set: string | undefined, form: Form, documented: Form): Map<string, SetEntry> {
  const entries = new Map<string, SetEntry>();
  let last = -1;
  for (const { name, mandatory, positional } of line) {
    const parameter = findNamed(form.parameters, name) as ParameterEntry;
    const described = findNamed(documented.parameters, name)?.sets?.[0];
    const known = entryIn(parameter, set) ?? { ...parameter.sets?.[0], ...described };
    if (positional) last = Math.max(last + 1, described?.position ?? known.position ?? 0);
    entries.set(parameter.name, { ...known, name: set, mandatory, position: positional ? last : undefined });
  }
  return entries;
}
