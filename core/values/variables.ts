// Which mentions in a file are the same variable, and what changes it.
import type { Body, Outline } from '../summary/outline.ts';
import type { Command, Node, Statement, Variable } from '../syntax/tree.ts';
import { append, cached } from '../text/groups.ts';
import { runOf } from './blocks.ts';
import { changeBy, isWrite, type Change } from './changes.ts';
import { reachOf, type Reach } from './flow.ts';
import { given, unwrap, wellKnownName } from './well-known.ts';

/** Changes between an assignment and a use; in a whole file; and for each use after that. They keep the work linear. */
const MOST_CHANGES = 400;
const MOST_REPLAYS = 100_000;
const FEW_CHANGES = 4;

const SETS_BY_NAME = /^(?:set|new|clear|remove|get)-variable$|^import-localizeddata$/;
const NAMES_A_VARIABLE = /variable$|^(?:ev|ov|wv|iv|pv|errorvar|outvar|warningvar|pipelinevar)$/i;

/** What a file does to variables without mentioning them. */
interface Indirect {
  /** Named in text, as by `Set-Variable x` or `-OutVariable x`. */
  named: Set<string>;
  /** Commands that may set any variable of the scope that they run in. */
  barriers: Map<Body, Command[]>;
}

interface History {
  byScope: Map<Body, Change[]>;
  /** Scopes whose variable some other scope may change. */
  disturbed: Set<Body>;
  /** Scopes whose variable a block in them hands to other code. */
  shared: Set<Body>;
}

export class Variables {
  readonly #outline: Outline;
  readonly #scopes = new Map<Body, Body>();
  readonly #histories = new Map<string, History>();
  #indirect: Indirect | undefined;
  #replaysLeft = MOST_REPLAYS;

  constructor(outline: Outline) {
    this.#outline = outline;
  }

  /** The body whose variables are seen at a node. A block that runs inline has none of its own. */
  scopeOf(node: Node): Body {
    return this.#ownerOf(this.#outline.bodyOf(node));
  }

  /** In the order in which they take effect. */
  changesIn(scope: Body, key: string): readonly Change[] {
    return this.#historyOf(key).byScope.get(scope) ?? [];
  }

  /** Undefined when too many changes bear on the use, or the file has used up its share of work. */
  reachOf(changes: readonly Change[], use: Node, scope: Body): Reach | undefined {
    const reach = reachOf(changes, use, scope, this.#replaysLeft > 0 ? MOST_CHANGES : FEW_CHANGES);
    this.#replaysLeft -= reach ? reach.since.length + reach.repeated.length : MOST_CHANGES;
    return reach;
  }

  /** Every change in the file, by scope. */
  allChanges(key: string): ReadonlyMap<Body, readonly Change[]> {
    return this.#historyOf(key).byScope;
  }

  /** The expression that a variable stands for, where its file assigns it once. Any other node stands for itself. */
  sourceOf(node: Statement): Statement {
    const inner = unwrap(node);
    if (inner.kind !== 'Variable') return inner;
    let source: Statement = inner;
    for (const changes of this.allChanges(inner.key).values()) {
      for (const change of changes) {
        if (change.kind === 'escape') continue;
        if (change.kind !== 'assign' || source !== inner) return inner;
        source = unwrap(change.node.value);
      }
    }
    return source;
  }

  /** It may change at any time, through a function, a block or its name in a string. */
  isDisturbed(scope: Body, key: string): boolean {
    return this.#historyOf(key).disturbed.has(scope) || this.isSetByName(key);
  }

  /** The object in it may change at any time, though the variable keeps it. */
  isShared(scope: Body, key: string): boolean {
    return this.#historyOf(key).shared.has(scope);
  }

  isSetByName(key: string): boolean {
    return this.#readIndirect().named.has(key);
  }

  /** Dot-sourcing and the like, in source order. */
  barriersIn(scope: Body): readonly Command[] {
    return this.#readIndirect().barriers.get(scope) ?? [];
  }

  #ownerOf(body: Body): Body {
    if (!body.parent || body.definition) return body;
    const { parent } = body;
    return cached(this.#scopes, body, () => (runOf(body.node) === 'inline' ? this.#ownerOf(parent) : body));
  }

  #historyOf(key: string): History {
    return cached(this.#histories, key, () => this.#readHistory(key));
  }

  #readHistory(key: string): History {
    const byScope: History['byScope'] = new Map();
    const disturbed = new Set<Body>();
    const [top] = this.#outline.bodies;
    for (const mention of this.#outline.mentions(key)) {
      const change = isVariable(mention) ? changeBy(mention) : null;
      if (!change) continue;
      const scope = this.scopeOf(mention);
      const isShared = mention.prefix === 'script' || mention.prefix === 'global';
      if (isShared && scope !== top) disturbed.add(top);
      append(
        byScope,
        scope,
        isShared && scope !== top ? { kind: 'overwrite', node: change.node, at: change.at } : change,
      );
    }
    for (const changes of byScope.values()) changes.sort((a, b) => a.at - b.at);
    const history = { byScope, disturbed, shared: new Set<Body>() };
    if (byScope.size > 1) this.#findDisturbed(history);
    return history;
  }

  #findDisturbed({ byScope, disturbed, shared }: History): void {
    for (const [scope, changes] of byScope) {
      const isOwn = isWrite(changes[0] ?? null);
      if (scope.definition) {
        // A function changes the object in its caller's variable, and any body may be its caller.
        if (isOwn || changes.every(({ kind }) => kind === 'escape')) continue;
        for (const other of byScope.keys()) disturbed.add(other);
        return;
      }
      // A block that is stored or passed on may be dot-sourced, and so assign to the variable around it.
      if (isOwn && (changes[0]?.kind === 'parameter' || runOf(scope.node) !== 'unknown')) continue;
      const affected = changes.every(({ kind }) => kind === 'escape') ? shared : disturbed;
      for (let outer = scope.parent; outer; outer = outer.parent) affected.add(outer);
    }
  }

  #readIndirect(): Indirect {
    if (this.#indirect) return this.#indirect;
    const named = new Set<string>();
    const barriers: Indirect['barriers'] = new Map();
    for (const command of this.#outline.all('Command')) {
      const name = wellKnownName(command);
      let isBarrier = name === 'invoke-expression' || (command.operator === '.' && command.name.kind !== 'ScriptBlock');
      if (SETS_BY_NAME.test(name)) {
        const names = given(command, { positional: ['name'], switches: ['force', 'valueonly'] }).values.get('name');
        for (const item of names?.kind === 'ArrayLiteral' ? names.items : [names]) {
          if (item?.kind === 'String' && !item.value.includes('*')) named.add(keyIn(item.value));
          else isBarrier ||= item !== undefined || name.endsWith('variable');
        }
      }
      if (isBarrier) append(barriers, this.scopeOf(command), command);
      command.elements.forEach((element, index) => {
        if (element.kind !== 'CommandParameter' || !NAMES_A_VARIABLE.test(element.name)) return;
        const value = element.value ?? command.elements[index + 1];
        if (value?.kind === 'String') named.add(keyIn(value.value));
      });
    }
    for (const { entries } of this.#outline.all('Hashtable')) {
      for (const { key, value } of entries) {
        if (value.kind === 'String' && key.kind === 'String' && NAMES_A_VARIABLE.test(key.value)) {
          named.add(keyIn(value.value));
        }
      }
    }
    for (const { variable } of this.#outline.all('Data')) if (variable) named.add(variable.toLowerCase());
    return (this.#indirect = { named, barriers });
  }
}

/** Not `$env:PATH`, `${function:f}`, `$using:x` or the like. */
export function isVariable({ prefix }: Variable): boolean {
  return prefix === null || ['script', 'global', 'local', 'private', 'variable'].includes(prefix);
}

function keyIn(name: string): string {
  return name.replace(/^\+|^\w+:/g, '').toLowerCase();
}
