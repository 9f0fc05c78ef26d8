// Braces that PowerShell parses as a script block, though they only quote a name, a query or other text.
import type { Node, ScriptBlock, Statement } from '../syntax/tree.ts';
import { elementBefore, holderOf } from '../syntax/walk.ts';
import { countWhile, startingIn } from '../text/search.ts';
import { bareTypeKey, memberKey, soleCommand } from '../values/well-known.ts';
import type { Script } from './script.ts';

/** Directories, Exchange and databases read these in a language of their own. */
const TAKES_QUERY = /filter$|^query$|^f(?:il?t?e?)?$/i;
/** These take a query by position. */
const RUNS_QUERY = /^invoke-(?:sqlcmd|sqlquery|sqlitequery)2?$/;
/** These get the text between the braces, and hand it to a shell or a tool that need not be PowerShell. */
const PASSES_TEXT_ON = /^(?:(?:ssh|plink|wsl|bash|sh|cmd|docker|kubectl)(?:\.exe)?|invoke-(?:ssh\w*|vmscript))$/;

export function holdsNoCommands(block: ScriptBlock, { outline, text }: Script): boolean {
  if (isResourceBody(block, text)) return true;
  const usesCurrentObject = () => ['_', 'psitem'].some((key) => startingIn(block, outline.mentions(key)).length > 0);
  const isQuoted = (use: Node) => isUsedAsText(use) || isForAnotherShell(use) || (isQuery(use) && !usesCurrentObject());
  const holder = holderOf(block);
  if (!holder || (holder.prefix !== null && holder.prefix !== 'script')) return isQuoted(block);
  const mentions = outline.mentions(holder.key);
  return mentions.length > 1 && mentions.every((mention) => mention === holder || isQuoted(mention));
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
