// Calls are three quarters of a summary, and cloning them object by object would take longer than reading them did.
// They cross between threads as one row of numbers and one of texts.
import type { Argument } from '../../../core/binding/invocation.ts';
import type { CallSite } from '../../../core/summary/summary.ts';
import {
  COMPOSED_STRING,
  FALSE,
  NULL,
  stringValue,
  TRUE,
  UNKNOWN,
  UNKNOWN_STRING,
  type Value,
} from '../../../core/values/value.ts';

export interface PackedCalls {
  count: number;
  numbers: Int32Array;
  /** What no number stands for, in the order in which it is needed. */
  things: unknown[];
}

/** What is common in any field is sent as its place in this list. Each side adds names to its own as they pass. */
const COMMON = [null, true, false, UNKNOWN, UNKNOWN_STRING, COMPOSED_STRING, NULL, TRUE, FALSE];
const MOST_COMMON = 50_000;
const NEW_NAME = -1;
const STRING_VALUE = -2;
const BLOCK_VALUE = -3;
const OTHER = -4;

type Field = Value | string | boolean | CallSite['versions'];

/** Packs for one `CallUnpacker`, which must be given all that it packs, in order. */
export class CallPacker {
  readonly #common = new Map<unknown, number>(COMMON.map((thing, place) => [thing, place]));
  #numbers: number[] = [];
  #things: unknown[] = [];

  pack(calls: readonly CallSite[]): PackedCalls {
    this.#numbers = [];
    this.#things = [];
    calls.forEach((call) => {
      this.#numbers.push(call.start, call.end);
      this.#put(call.name);
      this.#numbers.push(call.nameEnd);
      this.#put(call.operator);
      this.#numbers.push(call.body);
      this.#put(call.origin);
      this.#put(call.excused);
      this.#put(call.isConditional);
      this.#put(call.versions);
      this.#numbers.push(call.arguments.length);
      call.arguments.forEach(({ kind, name, value, start, end }) => {
        this.#put(kind);
        this.#put(name);
        this.#put(value);
        this.#numbers.push(start, end);
      });
      this.#put(call.input);
      this.#put(call.defaults);
    });
    return { count: calls.length, numbers: new Int32Array(this.#numbers), things: this.#things };
  }

  #put(field: Field): void {
    const kind = typeof field === 'object' && field !== null && 'kind' in field ? field.kind : undefined;
    if (kind === 'string') return this.#putThing(STRING_VALUE, (field as Value & { kind: 'string' }).value);
    if (kind === 'block') {
      const { start, end, output } = field as Value & { kind: 'block' };
      this.#numbers.push(BLOCK_VALUE, start, end);
      return this.#put(output);
    }
    const place = this.#common.get(field);
    if (place !== undefined) return void this.#numbers.push(place);
    if (typeof field !== 'string' || this.#common.size >= MOST_COMMON) return this.#putThing(OTHER, field);
    this.#common.set(field, this.#common.size);
    this.#putThing(NEW_NAME, field);
  }

  #putThing(code: number, thing: unknown): void {
    this.#numbers.push(code);
    this.#things.push(thing);
  }
}

export class CallUnpacker {
  readonly #common: unknown[] = [...COMMON];

  unpack({ count, numbers, things }: PackedCalls): CallSite[] {
    const common = this.#common;
    let numbersRead = 0;
    let thingsRead = 0;
    const number = () => numbers[numbersRead++] as number;

    function field<Expected>(): Expected {
      const code = number();
      if (code >= 0) return common[code] as Expected;
      if (code === BLOCK_VALUE) return { kind: 'block', start: number(), end: number(), output: field() } as Expected;
      const thing = things[thingsRead++];
      if (code === NEW_NAME) common.push(thing);
      return (code === STRING_VALUE ? stringValue(thing as string) : thing) as Expected;
    }

    const argument = (): Argument => ({ kind: field(), name: field(), value: field(), start: number(), end: number() });
    return rowOf(count, () => ({
      start: number(),
      end: number(),
      name: field(),
      nameEnd: number(),
      operator: field(),
      body: number(),
      origin: field(),
      excused: field(),
      isConditional: field(),
      versions: field(),
      arguments: rowOf(number(), argument),
      input: field(),
      defaults: field(),
    }));
  }
}

function rowOf<Item>(length: number, read: () => Item): Item[] {
  const items = new Array<Item>(length);
  for (let index = 0; index < length; index++) items[index] = read();
  return items;
}
