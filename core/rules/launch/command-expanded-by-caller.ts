import { TextReader } from '../../launch/expression-text.ts';
import { launchesInScript } from '../../launch/script-launches.ts';
import { textAt } from '../../signature/nodes.ts';
import type { Script } from '../../summary/script.ts';
import type { ExpandableString, Node, Variable } from '../../syntax/tree.ts';
import { spanOf } from '../../text/span.ts';
import { isPipedItem } from '../../values/automatic.ts';
import type { Rule } from '../rule.ts';

const MOST_LOOKED_BACK = 200;
/** The quote that opens the code itself, where one string holds the whole command line. */
const WRAPPING_QUOTE = /(^|\s)-c(ommand)?\s+'/i;

export const commandExpandedByCaller: Rule = {
  id: 'command-expanded-by-caller',
  severity: 'warning',
  help: {
    what: 'Code for `-Command` stands in double quotes, and has a variable that the new process is meant to set.',
    why: 'The calling PowerShell replaces the variable with its own value, usually nothing, before the new process sees the code.',
    bad: 'pwsh -Command "foreach ($day in 1..7) { $day * 24 }"',
    good: "pwsh -Command 'foreach ($day in 1..7) { $day * 24 }'",
  },
  inScript(script, { report }) {
    for (const { mode, inputs } of launchesInScript(script)) {
      if (mode !== 'command') continue;
      const [variable] = inputs.flatMap((input) =>
        input.kind === 'ExpandableString' ? meantForCallee(input, script) : [],
      );
      if (!variable) continue;
      const written = textAt(script, variable);
      const message = `This PowerShell expands ${written} before the new one starts, so the new one never sees it. Put the code in single quotes, or write \`${written}.`;
      report({ at: spanOf(variable), message });
    }
  },
};

function meantForCallee({ parts }: ExpandableString, script: Script): Variable[] {
  let code = '';
  let isQuoted = false;
  return parts.flatMap((part, index) => {
    const before = code.slice(-MOST_LOOKED_BACK);
    if (typeof part === 'string') {
      code += part;
      if (opensOrClosesQuotes(index === 0 ? part.replace(WRAPPING_QUOTE, '') : part)) isQuoted = !isQuoted;
      return [];
    }
    code += 'x';
    if (part.kind !== 'Variable' || isQuoted) return [];
    const next = parts[index + 1];
    const isMeant = isSetBetween(before, typeof next === 'string' ? next : '') || isStrayItem(part, before);
    return isMeant && !holdsVariableName(part, script) ? [part] : [];
  });
}

/** Between single quotes the new process would not read a variable either, so it is pasted in on purpose. */
function opensOrClosesQuotes(code: string): boolean {
  return code.split("'").length % 2 === 0;
}

/** With this code before and after it, a variable is a loop's, a parameter, or the target of an assignment. */
function isSetBetween(before: string, after: string): boolean {
  if (/\bforeach\s*\(\s*$/i.test(before)) return /^\s+in\s/i.test(after);
  if (/\bparam\s*\(\s*(\[[\w.[\]]+\]\s*)?$/i.test(before)) return true;
  // In `@{ $key = 1 }` the variable is meant to be pasted in, as a key.
  if (before.lastIndexOf('@{') > before.lastIndexOf('}')) return false;
  return /(^|[;{(\r\n]|-c(ommand)?\s+["']?)\s*(\[[\w.]+\])?$/i.test(before) && /^\s*[-+]?=/.test(after);
}

/** `$_` inside braces, where the caller has no current item of its own. */
function isStrayItem(variable: Variable, before: string): boolean {
  if (!isPipedItem(variable) || before.lastIndexOf('{') <= before.lastIndexOf('}')) return false;
  if (/(^|[\s"'])&\s*\{[^{]*$/.test(before)) return false;
  for (let at: Node | null = variable.parent; at?.parent; at = at.parent) {
    if (at.kind === 'Switch' || at.kind === 'Try' || at.kind === 'Trap') return false;
    if (at.kind === 'NamedBlock' && at.name === 'process') return false;
    if (at.kind === 'ScriptBlock' && at.parent.kind !== 'Function') return false;
  }
  return true;
}

/** As in `$name = '$total'`, which is pasted in on purpose. */
function holdsVariableName(variable: Variable, script: Script): boolean {
  return new TextReader(script).text(variable)[0]?.char === '$';
}
