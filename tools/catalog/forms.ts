// A command as one version has it, and small changes to one.
import type { ParameterEntry, SetEntry, SignatureEntry } from '../../core/catalog/entries.ts';
import type { DocumentedCommand, DocumentedParameter } from './documentation.ts';

export interface Form extends SignatureEntry {
  parameters: ParameterEntry[];
}

export function documentedForm({ kind, defaultSet, supports, parameters }: DocumentedCommand): Form {
  return { kind, defaultSet, supports, parameters: parameters.map(documentedParameter) };
}

export function documentedParameter({ name, type, aliases, sets, accepted }: DocumentedParameter): ParameterEntry {
  // An item with a space in it is prose, such as "Numbered scopes", and the list is then only a hint.
  const isSet = /^string(\[\])?$/.test(type) && accepted.length > 0 && !accepted.some((value) => value.includes(' '));
  return {
    name,
    type,
    aliases,
    sets,
    validators: isSet ? [{ kind: 'set', values: accepted, ignoreCase: true }] : [],
    transformed: type === 'pscredential' || type === 'System.Text.Encoding',
  };
}

/** The default first. A command without named sets has the one set `undefined`. */
export function setNames({ defaultSet, parameters }: Form): (string | undefined)[] {
  const names = [defaultSet, ...parameters.flatMap(({ sets = [] }) => sets.map(({ name }) => name))].filter(Boolean);
  return names.length > 0 ? [...new Set(names)] : [undefined];
}

export function entryIn({ sets = [{}] }: ParameterEntry, set: string | undefined): SetEntry | undefined {
  return sets.find(({ name }) => name === set) ?? sets.find(({ name }) => name === undefined);
}

/** A set that needs one of the parameters goes with it. */
export function withoutParameters(form: Form, isGone: (parameter: ParameterEntry) => boolean): Form {
  const needed = form.parameters.filter(isGone).flatMap(({ sets = [] }) => sets.filter((set) => set.mandatory));
  const goneSets = new Set(needed.flatMap(({ name }) => name ?? []));
  if (form.defaultSet) goneSets.delete(form.defaultSet);
  const parameters = form.parameters
    .filter((parameter) => !isGone(parameter))
    .map((parameter) => {
      const sets = parameter.sets?.filter(({ name }) => name === undefined || !goneSets.has(name));
      // It outlives its only sets when the older version had it in others, which are not known.
      return { ...parameter, sets: sets?.length ? sets : [{}] };
    });
  return { ...form, parameters };
}
