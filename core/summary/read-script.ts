import { readSignature } from '../signature/read.ts';
import type { Signature } from '../signature/signature.ts';
import { parse } from '../syntax/parse.ts';
import type { ParsedFile } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { KnownValues } from '../values/known.ts';
import { StandingTables } from '../values/standing-tables.ts';
import type { Value } from '../values/value.ts';
import { Variables } from '../values/variables.ts';
import { kindOf } from './file-kinds.ts';
import { outline, type Body } from './outline.ts';
import type { Script } from './script.ts';
import { doesWork } from './top-level.ts';

/** Parses and indexes a file. Values and signatures are worked out when they are asked for. */
export function readScript(path: string, text: string): Script {
  return scriptFrom(path, parse(text));
}

/** `outer` gives the values that embedded code takes from the file around it. */
export function scriptFrom(path: string, parsed: ParsedFile, outer?: (place: number) => Value): Script {
  const index = outline(parsed);
  const variables = new Variables(index);
  const signatures = new Map<Body, Signature>();
  const signatureOf = (body: Body) => cached(signatures, body, () => readSignature(body, script));
  const standing = new StandingTables(index, variables, () => kindOf(path) === 'module' || doesWork(script));
  const { valueOf } = new KnownValues(index, variables, standing, signatureOf, outer);
  const script: Script = { path, outline: index, variables, valueOf, signatureOf, derived: new Map(), ...parsed };
  return script;
}
