// A method's arguments are declared once, as a schema. Its type follows from that.
import * as v from 'valibot';

export type ArgumentSchemas = Record<string, v.GenericSchema<unknown, unknown[]>>;

/** What the side that implements the methods provides. */
export type Methods<Schemas extends ArgumentSchemas, Results extends Record<keyof Schemas, unknown>> = {
  [Name in keyof Schemas]: (...args: v.InferOutput<Schemas[Name]>) => Results[Name] | Promise<Results[Name]>;
};

/** Returns the arguments of a call that arrived on a channel, or throws if the method or any of them is not in the contract. */
export function checkCall(schemas: ArgumentSchemas, method: string, args: unknown): unknown[] {
  const schema = Object.hasOwn(schemas, method) ? schemas[method] : undefined;
  if (!schema) throw new Error(`There is no method named ${method}.`);
  const result = v.safeParse(schema, args);
  if (!result.success) throw new Error(`Bad arguments to ${method}: ${result.issues[0].message}`);
  return result.output;
}

export function takes<const Items extends v.TupleItems>(...items: Items): v.StrictTupleSchema<Items, undefined> {
  return v.strictTuple(items);
}

export const text = v.pipe(v.string(), v.maxLength(32_768));
export const count = v.pipe(v.number(), v.safeInteger(), v.minValue(0));
/** A path on the machine, in its own spelling. */
export const machinePath = v.pipe(text, v.nonEmpty(), v.excludes('\0'));
/** A key of `Project.files`. It is only ever looked up there, never handed to the file system as it came. */
export const projectPath = v.pipe(text, v.excludes('\0'));
