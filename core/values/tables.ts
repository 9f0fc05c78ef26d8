// The entries of a table, whether they are written in it or put there later.
import type { Outline } from '../summary/outline.ts';
import type { Expression, Hashtable, Member, Statement } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { changeBy, isWrite } from './changes.ts';
import { isOrdinaryVariable, type Variables } from './variables.ts';
import { given, memberKey, soleCommand, unwrap, wellKnownName, type Shape } from './well-known.ts';

/** A larger table holds data, and not the paths of scripts. */
const MOST_ENTRIES = 200;

export const NEW_OBJECT: Shape = { positional: ['typename', 'argumentlist'], named: ['args', 'property'] };

export interface Entry {
  key: Expression;
  /** Null if it is not known. */
  value: Statement | null;
}

export interface Table {
  written: readonly Entry[];
  /** Those that are put in it anywhere in the file. Null if none is put in or taken out. */
  later: readonly Entry[] | null;
  /** Where other code first gets hold of it, and may change it. */
  handedOnAt: number;
}

export class Tables {
  readonly #outline: Outline;
  readonly #variables: Variables;
  readonly #byVariable = new Map<string, Table | null>();

  constructor(outline: Outline, variables: Variables) {
    this.#outline = outline;
    this.#variables = variables;
  }

  /** Null unless the holder is a table that is written out, a variable that its file assigns one, once, or an entry of those. */
  behind(holder: Expression): Table | null {
    const node = unwrap(holder);
    if (node.kind === 'Variable') return cached(this.#byVariable, node.key, this.#heldBy);
    if (node.kind === 'Member') return this.#inside(node);
    const written = tableWrittenAs(node);
    return written && bounded({ written: written.entries, later: null, handedOnAt: Infinity });
  }

  /** A table in a table, unless its entry there is set later. What else gets hold of it is not followed. */
  #inside(node: Member): Table | null {
    const outer = this.behind(node.target);
    const isNamed = ({ key }: Entry) => key.kind !== 'String' || memberKey({ member: key }) === memberKey(node);
    const value = outer?.later?.some(isNamed) ? null : outer?.written.find(isNamed)?.value;
    const written = value && tableWrittenAs(value);
    return written ? bounded({ written: written.entries, later: null, handedOnAt: 0 }) : null;
  }

  readonly #heldBy = (key: string): Table | null => {
    const changes = this.#outline
      .mentions(key)
      .flatMap((mention) => (isOrdinaryVariable(mention) && changeBy(mention)) || []);
    const [only, another] = changes.filter(isWrite);
    const written = only?.kind === 'assign' && !another ? tableWrittenAs(only.node.value) : null;
    if (!written) return null;
    const escape = changes.find(({ kind }) => kind === 'escape');
    const isFixed = changes.every((change) => change === only || change.kind === 'escape');
    return bounded({
      written: written.entries,
      later: isFixed ? null : changes.filter((change) => change.kind === 'set'),
      handedOnAt: this.#variables.isSetByName(key) ? 0 : (escape?.at ?? Infinity),
    });
  };
}

/** What an object is made from, as in `[pscustomobject]$table` or `New-Object psobject -Property $table`. */
export function madeFrom(written: Statement): Statement {
  const node = unwrap(written);
  if (node.kind === 'Cast') return node.operand;
  const command = soleCommand(node);
  const isNew = command && wellKnownName(command) === 'new-object';
  return (isNew && given(command, NEW_OBJECT).values.get('property')) || node;
}

function tableWrittenAs(written: Statement): Hashtable | null {
  const node = madeFrom(written);
  return node.kind === 'Hashtable' ? node : null;
}

function bounded(table: Table): Table | null {
  return table.written.length + (table.later?.length ?? 0) > MOST_ENTRIES ? null : table;
}
