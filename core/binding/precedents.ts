// Most calls are written like an earlier call to the same command. Where that one simply binds, so does this one.
import type { CallSite } from '../summary/summary.ts';
import { cached } from '../text/groups.ts';
import type { Value } from '../values/value.ts';
import type { Binds, BoundArgument, Verdict } from './binding.ts';
import type { TypeNamed } from './conversion/types.ts';
import { judge, type Callee } from './judge.ts';
import type { Targets } from './versions.ts';

/** A longer call is unlikely to be written twice, and comparing it costs as much as binding it. */
const LONGEST_FORM = 400;
const versionLists = new WeakMap<readonly number[], string>();
const NONE: readonly never[] = [];

/** The verdicts on calls to one command. */
export class Precedents {
  readonly #callee: Callee;
  readonly #typeNamed: TypeNamed;
  /** By the form of a call, the sets that it may end in. */
  readonly #sets = new Map<string, readonly string[]>();

  constructor(callee: Callee, typeNamed: TypeNamed) {
    this.#callee = callee;
    this.#typeNamed = typeNamed;
  }

  /** What `judge` would give. */
  verdictOn(site: CallSite, targets: Targets, text?: string): Verdict {
    const form = formOfCall(site, targets);
    let sets = form === undefined ? undefined : this.#sets.get(form);
    if (!sets) {
      const verdict = this.judgeAfresh(site, targets, text);
      const { binding, failures } = verdict;
      if (binding.outcome !== 'binds' || failures.length + binding.risks.length + binding.leftovers.length > 0) {
        return verdict;
      }
      ({ sets } = binding);
      if (form !== undefined) this.#sets.set(form, sets);
    }
    const binding = new SimplyBinds(sets, site, targets, this);
    return { binding, failures: NONE, failsEverywhere: false, onDocumentation: false };
  }

  judgeAfresh(site: CallSite, targets: Targets, text?: string): Verdict {
    return judge(site, this.#callee, targets, this.#typeNamed, text);
  }
}

/** Which argument goes where is seldom asked, and is much to keep for every call. So it is worked out on demand. */
class SimplyBinds implements Binds {
  readonly outcome = 'binds';
  readonly sets: readonly string[];
  readonly leftovers = NONE;
  readonly risks = NONE;
  readonly #site: CallSite;
  readonly #targets: Targets;
  readonly #precedents: Precedents;
  #bound: readonly BoundArgument[] | undefined;

  constructor(sets: readonly string[], site: CallSite, targets: Targets, precedents: Precedents) {
    this.sets = sets;
    this.#site = site;
    this.#targets = targets;
    this.#precedents = precedents;
  }

  get bound(): readonly BoundArgument[] {
    return (this.#bound ??= (this.#precedents.judgeAfresh(this.#site, this.#targets).binding as Binds).bound);
  }
}

/** All that the binder reads of a call, but for its places in the text. Undefined for a long or rare kind of call. */
function formOfCall({ arguments: given, input, defaults, versions }: CallSite, targets: Targets): string | undefined {
  if (defaults || versions || given.some(({ kind }) => kind === 'splat')) return undefined;
  const parts = [cached(versionLists, targets.versions, String), input ? formOf(input) : ''];
  given.forEach(({ kind, name, value }) => {
    if (kind === 'name') parts.push(value ? ':' : '-', name);
    if (value) parts.push(formOf(value));
  });
  const form = parts.join(' ');
  return form.length > LONGEST_FORM ? undefined : form;
}

/** A text comes after its length, so that no two values have one form. */
function formOf(value: Value): string {
  switch (value.kind) {
    case 'unknown':
      return (value.type ?? value.drive) === undefined
        ? '?'
        : `${value.isNeverNull ? '!' : '?'}${value.type?.length}[${value.type}${value.drive ?? ''}]`;
    case 'string':
      return `${value.value.length}'${value.value}`;
    case 'block':
      return `{${formOf(value.output)}}`;
    case 'boolean':
      return value.value ? 'T' : 'F';
    case 'null':
      return 'N';
    case 'number':
      return `#${value.type}${value.value}/${value.text ?? ''}`;
    case 'choice':
      return `<${value.options.map(formOf).join()}>`;
    case 'array':
      return `(${value.items.map(formOf).join()}${value.open ? '…' : ''})`;
    default:
      return JSON.stringify(value, (key, part: unknown) => (key === 'start' || key === 'end' ? undefined : part));
  }
}
