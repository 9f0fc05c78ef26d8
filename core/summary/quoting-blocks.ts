// Braces that PowerShell parses as a script block, though they only quote a name, a query or other text.
import type { FunctionDefinition, Node, ScriptBlock, Statement } from '../syntax/tree.ts';
import { elementBefore, holderOf } from '../syntax/walk.ts';
import { cached } from '../text/groups.ts';
import { countWhile, startingIn } from '../text/search.ts';
import { bareTypeKey, memberKey, soleCommand } from '../values/well-known.ts';
import { perScript, type Script } from './script.ts';

/** Directories, Exchange and databases read these in a language of their own. */
const TAKES_QUERY = /filter$|^query$|^f(?:il?t?e?)?$/i;
/** These take a query by position. */
const RUNS_QUERY = /^invoke-(?:sqlcmd|sqlquery|sqlitequery)2?$/;
/** These get the text between the braces, and hand it to a shell or a tool that need not be PowerShell. */
const PASSES_TEXT_ON = /^(?:(?:ssh|plink|wsl|bash|sh|cmd|docker|kubectl)(?:\.exe)?|invoke-(?:ssh\w*|vmscript))$/;

const tablesOfText = perScript(() => new Map<Node, boolean>());
const readersOfText = perScript(() => new Map<FunctionDefinition, boolean>());

export function holdsNoCommands(block: ScriptBlock, script: Script): boolean {
  const { outline, text } = script;
  if (isResourceBody(block, text)) return true;
  const usesCurrentObject = () => ['_', 'psitem'].some((key) => startingIn(block, outline.mentions(key)).length > 0);
  const isQuoted = (use: Node) =>
    becomesText(use, script) || isForAnotherShell(use) || (isQuery(use) && !usesCurrentObject());
  if (holdsForEveryUse(block, isQuoted, script)) return true;
  const table = block.parent;
  return table?.kind === 'Hashtable' && cached(tablesOfText(script), table, () => isTableOfText(table, script));
}

/** The uses are the mentions of the variable that holds the value, or else the value itself. */
function holdsForEveryUse(value: Node, test: (use: Node) => boolean, { outline }: Script): boolean {
  const holder = holderOf(value);
  if (!holder || (holder.prefix !== null && holder.prefix !== 'script')) return test(value);
  const mentions = outline.mentions(holder.key);
  return mentions.length > 1 && mentions.every((mention) => mention === holder || test(mention));
}

/** Whatever is taken out of it becomes text, as the templates of a code generator do. */
function isTableOfText(table: Node, script: Script): boolean {
  let givesText = false;
  const isHarmless = (use: Node) => {
    const { parent } = use;
    if ((parent?.kind !== 'Index' && parent?.kind !== 'Member') || parent.target !== use) return false;
    if (parent.kind === 'Member' && memberKey(parent) === 'keys') return true;
    givesText = true;
    return becomesText(parent, script);
  };
  return holdsForEveryUse(table, isHarmless, script) && givesText;
}

function becomesText(node: Node, script: Script): boolean {
  if (isUsedAsText(node)) return true;
  const [first, receiver] = node.parent?.kind === 'Pipeline' ? node.parent.elements : [];
  const [callee, namesake] =
    first === node && receiver?.kind === 'Command' ? script.outline.functionsNamed(receiver.key) : [];
  return !!callee && !namesake && cached(readersOfText(script), callee, () => readsInputAsText(callee, script));
}

/** The parameter that takes what is piped to it is a string, or is used only as one. */
function readsInputAsText({ body }: FunctionDefinition, { outline, text }: Script): boolean {
  const [taker, rival] = (body.paramBlock?.parameters ?? []).filter(({ start, variable }) =>
    /\bValueFromPipeline\b/i.test(text.slice(start, variable.start)),
  );
  if (!taker || rival) return false;
  if (taker.attributes.some((each) => each.kind === 'TypeConstraint' && bareTypeKey(each.type) === 'string'))
    return true;
  const uses = [taker.variable.key, '_', 'psitem', 'input'].flatMap((key) => startingIn(body, outline.mentions(key)));
  return uses.length > 1 && uses.every((use) => use === taker.variable || isUsedAsText(use));
}

/** `Name = value` lines, in a file that a DSC configuration dot-sources. Only there are they not commands. */
export function isResourceBody({ blocks: [only] }: ScriptBlock, text: string): boolean {
  const setsProperty = (statement: Statement) => {
    // A property may be named like a keyword, as `Filter` is.
    if (statement.kind === 'Opaque') return /^\w+[ \t]+=/.test(text.slice(statement.start, statement.end));
    const [first] = soleCommand(statement)?.elements ?? [];
    return first?.kind === 'String' && first.quoting === 'bare' && first.value === '=';
  };
  return !!only && only.statements.length > 1 && only.statements.every(setsProperty);
}

/** As in `$port.{Link Count}`, `$text + $block`, `"$block"` and `$block.ToString()`. After `.GetPowerShell()`, arguments may be added. */
function isUsedAsText(node: Node): boolean {
  const { parent } = node;
  switch (parent?.kind) {
    case 'Member':
    case 'Invoke':
      return parent.member === node || ['ast', 'tostring', 'getpowershell'].includes(memberKey(parent));
    case 'Binary':
      return parent.operator !== '??';
    case 'Cast':
      return parent.attribute.kind === 'TypeConstraint' && bareTypeKey(parent.attribute.type) === 'string';
    case 'SubExpression':
      return isUsedAsText(parent);
    default:
      return parent?.kind === 'ExpandableString';
  }
}

function isForAnotherShell({ parent }: Node): boolean {
  return parent?.kind === 'Command' && PASSES_TEXT_ON.test(parent.key);
}

/** It is given to `-Filter`, `-Query` or the like, directly or in a splat. */
function isQuery(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'Hashtable') {
    const key = parent.entries[countWhile(parent.entries, ({ value }) => value.start < node.start)]?.key;
    return key?.kind === 'String' && TAKES_QUERY.test(key.value);
  }
  if (parent?.kind === 'Command' && RUNS_QUERY.test(parent.key)) return true;
  const name = parent?.kind === 'Command' ? elementBefore(node, parent) : parent;
  return name?.kind === 'CommandParameter' && TAKES_QUERY.test(name.name);
}
