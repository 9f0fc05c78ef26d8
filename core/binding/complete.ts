// What can be typed next in a call: the names of parameters, and the values that one is limited to.
import type { Call, Project } from '../project/project.ts';
import { UNKNOWN } from '../values/value.ts';
import { allowedValues } from './explaining/allowed.ts';
import { subjectOf } from './explaining/subject.ts';
import type { Completion, Completions } from './explanation.ts';
import { dashed, typeText } from './failures/failure.ts';
import type { Argument } from './invocation.ts';
import { lookUp } from './lookup.ts';
import { Paths } from './paths.ts';
import { openPositions } from './phases/positions.ts';
import { LEADING_DASH } from './phases/tokens.ts';
import { record, startRun, type Run } from './run.ts';
import { appliesIn, belongsTo, tableOf, type Slot } from './table.ts';

const WORD_BREAK = /[\s,:(){};|]/;
const QUOTE_OR_DOLLAR = /^['"$]/;

export function complete(project: Project, call: Call, text: string, offset: number): Completions {
  let [start, end] = [offset, offset];
  while (start > 0 && !WORD_BREAK.test(text.charAt(start - 1))) start--;
  while (end < text.length && !WORD_BREAK.test(text.charAt(end))) end++;
  const subject = subjectOf(project, call);
  if (!subject || start <= call.site.nameEnd) return { start, end, options: [] };

  const table = tableOf(subject.signature);
  const run = startRun(subject.signature, table.withDynamic ?? table, call.site, subject.context, new Paths(), false);
  const typed = text.slice(start, offset).toLowerCase();
  const isAttached = /[:,]/.test(text.slice(0, start).trimEnd().slice(-1));
  const isName = LEADING_DASH.test(typed) && !isAttached;
  // What is being typed does not count as given, unless it is the value after a colon.
  const others = call.site.arguments.filter((argument) => argument.start !== start);
  recordNamed(run, others);
  const earlier = others.filter((argument) => argument.start < start);
  const takers = takersAfter(run, earlier, isAttached);

  const names = isName || (typed === '' && !takers.isNamed) ? nameOptions(run, typed.slice(1)) : [];
  const valuePrefix = typed.replace(QUOTE_OR_DOLLAR, '');
  const values = isName ? [] : takers.slots.flatMap((slot) => valueOptions(run, slot, valuePrefix));
  return { start, end, options: [...values, ...names] };
}

/** Marks as bound the parameters that the call names, itself or in a splat. */
function recordNamed(run: Run, given: Argument[]): void {
  for (const argument of given) {
    const { kind, value } = argument;
    const keys = kind === 'splat' && value?.kind === 'table' ? value.entries.filter(({ certain }) => certain) : [];
    const slots = [slotNamedBy(run, argument), ...keys.map(({ key }) => lookUp(run, key)[0])];
    for (const slot of slots) if (slot) record(run, slot, 'name', UNKNOWN, null);
  }
}

function slotNamedBy(run: Run, { kind, name }: Argument): Slot | undefined {
  const [slot, rival] = kind === 'name' ? lookUp(run, name) : [];
  return rival ? undefined : slot;
}

/** The parameters that a value would go to, after these arguments. An attached one continues the last of them. */
function takersAfter(run: Run, earlier: Argument[], isAttached: boolean): { slots: Slot[]; isNamed: boolean } {
  let owner: Slot | undefined;
  let position = 0;
  let awaiting: Slot | undefined;
  for (const argument of earlier) {
    const slot = slotNamedBy(run, argument);
    if (argument.kind === 'value' && !awaiting) position++;
    owner = isAttached ? (slot ?? awaiting) : undefined;
    awaiting = slot && !argument.value && slot.type.kind !== 'switch' ? slot : undefined;
  }
  const named = owner ?? awaiting;
  if (named) return { slots: [named], isNamed: true };
  const contenders = openPositions(run)[isAttached ? position - 1 : position] ?? [];
  return { slots: contenders.map(({ slot }) => slot), isNamed: false };
}

/** Those that no argument has ruled out: the required first, and the common ones last. */
function nameOptions({ table, bound, alive, context }: Run, prefix: string): Completion[] {
  const isRequired = ({ roles }: Slot) => roles.some((role) => role.membership.mandatory && appliesIn(role, alive));
  const slots = [...table.slots, ...table.common].filter(
    (slot) =>
      !bound.has(slot) &&
      (alive === 0 || slot.sets === 0 || belongsTo(slot, alive)) &&
      (slot.since ?? 0) <= context.version &&
      slot.keys.some((key) => key.startsWith(prefix)),
  );
  return [...slots.filter(isRequired), ...slots.filter((slot) => !isRequired(slot))].map((slot) => ({
    text: dashed(slot),
    kind: 'parameter',
    detail: typeText(slot) + (isRequired(slot) ? ', required' : ''),
  }));
}

function valueOptions({ context }: Run, slot: Slot, prefix: string): Completion[] {
  return allowedValues(slot, context.typeNamed)
    .filter(({ text }) => text.replace(QUOTE_OR_DOLLAR, '').toLowerCase().startsWith(prefix))
    .map(({ text }) => ({ text, kind: 'value', detail: dashed(slot) }));
}
