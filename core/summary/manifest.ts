import type { Hashtable, Statement } from '../syntax/tree.ts';
import { branchesOf } from '../values/control.ts';
import { HOLE } from '../values/formula.ts';
import { memberKey, unwrap } from '../values/well-known.ts';
import { ANY_VERSION, versionsAskedFor, type ModuleVersions } from './module-versions.ts';
import type { Script } from './script.ts';
import type { FileSummary, Listed, Manifest } from './summary.ts';

/** Undefined for a .psd1 that holds other data. */
export function readManifest({ root }: Script): { manifest: Manifest; requires: FileSummary['requires'] } | undefined {
  const table = root.blocks[0]?.statements[0];
  if (table?.kind !== 'Hashtable') return undefined;
  const rootModule = valueIn(table, 'rootmodule') ?? valueIn(table, 'moduletoprocess');
  if (!rootModule && !valueIn(table, 'moduleversion')) return undefined;
  const list = (key: string) => namesIn(valueIn(table, key));
  return {
    manifest: {
      version: list('moduleversion')?.[0]?.name ?? null,
      roots: everyNameIn(rootModule),
      nested: everyNameIn(valueIn(table, 'nestedmodules')),
      scripts: everyNameIn(valueIn(table, 'scriptstoprocess')),
      required: everyNameIn(valueIn(table, 'requiredmodules')),
      functions: list('functionstoexport'),
      aliases: list('aliasestoexport'),
      variables: list('variablestoexport'),
      prefix: list('defaultcommandprefix')?.[0]?.name ?? null,
    },
    requires: {
      version: list('powershellversion')?.[0]?.name ?? null,
      editions: (list('compatiblepseditions') ?? []).map(({ name }) => name),
    },
  };
}

/** The name in a module specification, `@{ ModuleName = … }`. */
export function moduleNameIn(table: Hashtable): Statement | undefined {
  return valueIn(table, 'modulename');
}

/** Those that a module specification asks for. Any other way to name a module asks for none. */
export function versionsIn(node: Statement | null | undefined): ModuleVersions {
  return node?.kind === 'Hashtable' ? versionsAskedFor((key) => valueIn(node, key)) : ANY_VERSION;
}

function valueIn({ entries }: Hashtable, key: string): Statement | undefined {
  return entries.find((entry) => memberKey({ member: entry.key }) === key)?.value;
}

/** Null unless all of the list is literal. */
function namesIn(node: Statement | undefined): Listed[] | null {
  const items = node && !isNull(node) ? itemsIn(node) : null;
  return items?.every(({ name }) => name !== HOLE) ? items : null;
}

/** The names, from every branch of a condition. */
function everyNameIn(node: Statement | undefined): Listed[] {
  return node ? itemsIn(node) : [];
}

function isNull(node: Statement): boolean {
  return node.kind === 'Variable' && node.key === 'null';
}

function itemsIn(statement: Statement): Listed[] {
  const node = unwrap(statement);
  const { start, end } = node;
  switch (node.kind) {
    case 'String':
      return node.value ? [{ name: node.value, start, end }] : [];
    case 'Number':
      return [{ name: String(node.value), start, end }];
    case 'ExpandableString': {
      const [first, rest] = node.parts;
      const isLocal = typeof first === 'object' && first.kind === 'Variable' && first.key === 'psscriptroot';
      return [{ name: isLocal && typeof rest === 'string' && node.parts.length === 2 ? `.${rest}` : HOLE, start, end }];
    }
    case 'ArrayLiteral':
      return node.items.flatMap(itemsIn);
    case 'ArrayExpression':
      return node.statements.flatMap(itemsIn);
    case 'Hashtable':
      return everyNameIn(moduleNameIn(node)).map((item) => ({ ...item, versions: versionsIn(node) }));
    case 'If': {
      const arms = branchesOf(node);
      return arms.flatMap(({ statements }) => statements.flatMap(itemsIn));
    }
    default:
      return isNull(node) ? [] : [{ name: HOLE, start, end }];
  }
}
