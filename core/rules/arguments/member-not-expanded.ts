import { typeWritten } from '../../binding/conversion/types.ts';
import { perScript, type Script } from '../../summary/script.ts';
import type { ExpandableString, Variable } from '../../syntax/tree.ts';
import { abridge } from '../../text/words.ts';
import { isPipedItem } from '../../values/automatic.ts';
import { memberKey } from '../../values/well-known.ts';
import type { Problem } from '../finding.ts';
import type { Rule } from '../rule.ts';

const MEMBERS = /^(?:\.[a-z]\w+(?:\(\))?)+/i;
/** A file's extension or a domain may be spelt like a property. */
const MAY_BE_TEXT = /^(?:\w{1,3}|json|html|xlsx|docx|yaml|config|local|status|version|lock|info|data|test|tests|old)$/;
const OF_ERRORS = /^(?:exception|errordetails|invocationinfo|scriptstacktrace|categoryinfo)$/;

export const memberNotExpanded: Rule = {
  id: 'member-not-expanded',
  severity: 'warning',
  help: {
    what: "A variable in a double-quoted string is followed by one of its properties, which the same file reads as such elsewhere, or `$_` by one of an error's.",
    why: "A string expands only the variable. It gets the whole object as text, often just its type's name, and then the dot and the word as they are written.",
    bad: '$file = Get-Item $PROFILE\nif ($file.Length) { Write-Output "It has $file.Length bytes" }',
    good: '$file = Get-Item $PROFILE\nif ($file.Length) { Write-Output "It has $($file.Length) bytes" }',
  },
  inScript(script, { report }) {
    for (const string of script.outline.all('ExpandableString')) {
      const problem = isCast(string, script) ? undefined : firstIn(string, script);
      if (problem) report(problem);
    }
  },
};

function firstIn({ parts }: ExpandableString, script: Script): Problem | undefined {
  const { text } = script;
  for (let index = 0; index + 1 < parts.length; index++) {
    const [variable, next] = [parts[index], parts[index + 1]];
    if (typeof variable !== 'object' || variable.kind !== 'Variable' || typeof next !== 'string') continue;
    const { start, end } = variable;
    const members = text[end] === '.' ? MEMBERS.exec(next)?.[0] : undefined;
    if (!members || !isProperty(members, variable, script) || isMeantAsText(variable, script)) continue;
    const name = abridge(text.slice(start, end));
    const rest = abridge(members, 80);
    const message = `In a string, only ${name} is expanded, and ${rest} stays text. Write $(${name}${rest}).`;
    return { at: { start, end: end + members.length }, message };
  }
  return undefined;
}

function isProperty(members: string, variable: Variable, script: Script): boolean {
  const key = members.split(/[.(]/)[1]?.toLowerCase() ?? '';
  if (isPipedItem(variable) && OF_ERRORS.test(key)) return true;
  if (MAY_BE_TEXT.test(key) || !propertiesRead(script).has(`${variable.key}.${key}`)) return false;
  // A text has no other property, so the slip is in the place that reads one.
  const value = script.valueOf(variable);
  return key === 'length' || value.kind !== 'unknown' || typeWritten(value.type ?? null).kind !== 'string';
}

/** Braces mark the end of the name on purpose, and a text is its own value. */
function isMeantAsText(variable: Variable, script: Script): boolean {
  return script.text[variable.start + 1] === '{' || script.valueOf(variable).kind === 'string';
}

/** `[string]$file.Name` as an argument is for `expression-as-argument`. */
function isCast({ quoting, start }: ExpandableString, { text }: Script): boolean {
  return quoting === 'bare' && text[start] === '[';
}

const propertiesRead = perScript(({ outline }) => {
  const read = new Set<string>();
  for (const member of outline.all('Member'))
    if (member.target.kind === 'Variable') read.add(`${member.target.key}.${memberKey(member)}`);
  return read;
});
