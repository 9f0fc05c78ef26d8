// Works out another version's command, usually an older one's, from the live one. The pages of every version share the
// same slips, so only a difference between two pages counts as a difference between versions.
import type { ParameterEntry } from '../../core/catalog/entries.ts';
import type { DocumentedCommand, DocumentedParameter } from './documentation.ts';
import { documentedParameter, withoutParameters, type Form } from './forms.ts';
import { findNamed, hasName } from './names.ts';
import { bareTypeName } from './type-names.ts';

export function olderForm(live: Form, olderPage: DocumentedCommand, livePage: DocumentedCommand): Form {
  const isNew = ({ name }: ParameterEntry) =>
    Boolean(findNamed(livePage.parameters, name) && !findNamed(olderPage.parameters, name));
  const kept = withoutParameters(live, isNew).parameters.map((parameter) => {
    const [then, now] = [olderPage, livePage].map((page) => findNamed(page.parameters, parameter.name));
    return then && now ? olderParameter(parameter, then, now) : parameter;
  });
  const removed = olderPage.parameters.filter(
    ({ name }) => !findNamed(livePage.parameters, name) && !findNamed(kept, name),
  );
  return { ...live, parameters: [...kept, ...removed.map(documentedParameter).map(optionalInAllSets)] };
}

/** A page that calls such a parameter required in every set is wrong far more often than it is right. */
function optionalInAllSets(parameter: ParameterEntry): ParameterEntry {
  return { ...parameter, sets: parameter.sets?.map((set) => (set.name ? set : { ...set, mandatory: false })) };
}

function olderParameter(live: ParameterEntry, then: DocumentedParameter, now: DocumentedParameter): ParameterEntry {
  const older = { ...live, aliases: olderList(live.aliases ?? [], then.aliases ?? [], now.aliases ?? []) };
  if (bareTypeName(then.type) !== bareTypeName(now.type)) {
    const { type, validators, transformed } = documentedParameter(then);
    Object.assign(older, { type, validators, transformed });
  } else if (then.accepted.length > 0) {
    older.validators = live.validators?.map((validator) =>
      validator.kind === 'set'
        ? { ...validator, values: olderList(validator.values, then.accepted, now.accepted) }
        : validator,
    );
  }

  for (const key of ['fromPipeline', 'byPropertyName'] as const) {
    const [before, after] = [then, now].map(({ sets = [] }) => sets.some((set) => set[key]));
    if (before !== after) older.sets = (older.sets ?? [{}]).map((set) => ({ ...set, [key]: before }));
  }
  return older;
}

function olderList(live: string[], then: string[], now: string[]): string[] {
  const kept = live.filter((item) => hasName(then, item) || !hasName(now, item));
  return [...kept, ...then.filter((item) => !hasName(now, item) && !hasName(kept, item))];
}
