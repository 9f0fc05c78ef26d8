// Reads the files that scripts/Export-BindscopeCatalog.ps1 writes.
import * as v from 'valibot';
import type { Catalogue } from './entries.ts';

export type { Catalogue };

const VERSION = 1;
const REMEDY = 'Write it again with Export-BindscopeCatalog.ps1.';

/** Throws an error whose message says what is wrong with the file. The caller knows its name. */
export function readCatalogue(text: string): Catalogue {
  const data = parseJson(text.replace(/^\uFEFF/, ''));
  if (!v.is(v.object({ format: v.literal('bindscope-catalog'), version: v.number() }), data)) {
    throw new Error('This is not a Bindscope catalogue. Export-BindscopeCatalog.ps1 writes one.');
  }
  if (data.version > VERSION) {
    throw new Error(
      `This catalogue has format version ${data.version}, and this Bindscope reads version ${VERSION}. ` +
        'Update Bindscope, or export the catalogue again with the script that came with this one.',
    );
  }

  const result = v.safeParse(catalogueSchema(), data, { abortEarly: true });
  if (result.success) return result.output;
  throw new Error(`This catalogue is damaged: ${describe(result.issues[0])}. ${REMEDY}`);
}

function parseJson(text: string): unknown {
  if (!text.trim()) throw new Error(`This catalogue is empty. ${REMEDY}`);
  try {
    return JSON.parse(text);
  } catch (cause) {
    throw new Error(`This catalogue is not valid JSON (${(cause as Error).message}). ${REMEDY}`, { cause });
  }
}

/** Entries are called by their names, as in `commands › Get-Crate › parameters › Size › type`. */
function describe(issue: v.BaseIssue<unknown>): string {
  const steps = (issue.path ?? []).map(({ key, value }) =>
    v.is(v.object({ name: v.string() }), value) ? value.name : String(key),
  );
  const fault = issue.input === undefined ? 'is missing' : `should be ${issue.expected}, not ${issue.received}`;
  return `${steps.join(' › ')} ${fault}`;
}

function catalogueSchema() {
  const name = v.pipe(v.string(), v.nonEmpty());
  const names = v.array(v.string());
  const flag = v.optional(v.boolean());
  const bounds = { min: v.number(), max: v.number() };

  const validator = v.variant('kind', [
    v.object({ kind: v.literal('set'), values: names, ignoreCase: v.boolean() }),
    v.object({ kind: v.literal('pattern'), pattern: v.string(), options: names }),
    v.object({ kind: v.literal('range'), ...bounds, whole: v.boolean() }),
    v.object({ kind: v.literal('sign'), sign: v.picklist(['Positive', 'NonNegative', 'Negative', 'NonPositive']) }),
    v.object({ kind: v.picklist(['length', 'count']), ...bounds }),
    v.object({ kind: v.picklist(['notNull', 'notNullOrEmpty', 'notNullOrWhiteSpace']) }),
    v.object({ kind: v.literal('drive'), drives: names }),
    v.object({ kind: v.literal('other'), text: v.string() }),
  ]);
  const set = v.object({
    name: v.optional(v.string()),
    mandatory: flag,
    position: v.optional(v.number()),
    fromPipeline: flag,
    byPropertyName: flag,
    remaining: flag,
  });
  const parameter = v.object({
    name,
    type: name,
    aliases: v.optional(names),
    sets: v.optional(v.array(set)),
    validators: v.optional(v.array(validator)),
    allows: v.optional(v.array(v.picklist(['Null', 'EmptyString', 'EmptyCollection']))),
    transformed: flag,
    dynamic: v.optional(v.string()),
  });
  const command = v.object({
    name,
    module: v.string(),
    kind: v.picklist(['cmdlet', 'advanced', 'simple']),
    defaultSet: v.optional(v.string()),
    supports: v.optional(v.array(v.picklist(['ShouldProcess', 'Paging', 'Transactions']))),
    outputTypes: v.optional(names),
    open: flag,
    parameters: v.optional(v.array(parameter)),
  });
  const member = v.object({ name, value: v.nullable(v.number()) });
  return v.object({
    version: v.literal(VERSION),
    powerShell: name,
    commands: v.array(command),
    aliases: v.optional(v.array(v.object({ name, target: name })), []),
    enums: v.optional(v.array(v.object({ name, flags: v.boolean(), members: v.array(member) })), []),
  });
}
