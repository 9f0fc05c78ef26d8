import type { Launch } from '../../launch/host.ts';
import { plainText, type Word } from '../../launch/letters.ts';
import { isLoneName } from '../../launch/parameter-names.ts';
import { launchesInScript } from '../../launch/script-launches.ts';
import { isSwitchType, typeKey } from '../../signature/type-names.ts';
import type { Script } from '../../summary/script.ts';
import type { Expression } from '../../syntax/tree.ts';
import { countWhile } from '../../text/search.ts';
import { contains, spanOf, type Span } from '../../text/span.ts';
import type { Value } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import { calleeSignature } from '../shared/calls.ts';
import { parameterMeantBy } from '../shared/parameters.ts';
import { abridgedSource } from '../shared/source.ts';

/** An array after a parameter's name. Whether that is a mistake depends on the parameter. */
interface PassedArray {
  launch: Span;
  at: Span;
  name: string;
  /** It is written out with commas, which may be meant as one string. */
  isLiteral: boolean;
}

/** Between the launched script and the array, in the other arguments. */
const MOST_CALLS_BETWEEN = 200;
const OBJECT_TYPES =
  /^(hashtable|ordered|pscustomobject|pscredential|(security\.)?securestring|collections\..*dictionary.*)$/;

const SCRIPT = 'param($Order)\n$Order.Quantity';
const example = (call: string) => ({
  'main.ps1': `$order = @{ Quantity = 3 }\n${call} -Order $order`,
  'pack.ps1': SCRIPT,
});

export const objectBecomesString: Rule<PassedArray> = {
  id: 'object-becomes-string',
  severity: 'warning',
  help: {
    what: 'An object, a hashtable or an array is passed on the command line of a new PowerShell.',
    why: "A command line holds only text. A hashtable arrives as its type's name, an object as a line of text, and an array as separate arguments.",
    bad: example('pwsh -File "$PSScriptRoot/pack.ps1"'),
    good: example('& "$PSScriptRoot/pack.ps1"'),
  },
  inScript(script, { report, keep }) {
    for (const launch of launchesInScript(script)) {
      for (const [index, word] of launch.words.entries()) {
        for (const { at, node } of pastedIn(word)) {
          const value = script.valueOf(node);
          const name = nameBefore(launch, index);
          if (isObject(value)) report({ at, message: objectMessage(node, script) });
          else if (name && isArray(value))
            keep({ launch: spanOf(launch.at), at, name, isLiteral: node.kind === 'ArrayLiteral' });
        }
      }
    }
  },
  onFact({ launch, at, name, isLiteral }, { file, report }) {
    const place = countWhile(file.calls, ({ site }) => site.start < at.start);
    const call = file.calls
      .slice(Math.max(0, place - MOST_CALLS_BETWEEN), place)
      .findLast(({ site }) => site.origin === 'launch' && contains(launch, site.start));
    const signature = call && calleeSignature(call);
    const type = signature && parameterMeantBy(signature, name)?.type;
    const mayTakeOneString = type ? typeKey(type) === 'string' : !signature;
    if ((type && isSwitchType(type)) || (isLiteral && mayTakeOneString)) return;
    const message = `An array can't cross a command line: -${name} gets its first item, or all of them as one string. Call the script with &, or join the items and split them in the script.`;
    report({ at, message });
  },
};

function pastedIn({ letters }: Word): { at: Span; node: Expression }[] {
  return letters.flatMap((letter) => {
    const node = letter.hole?.node;
    return node && !(node.kind === 'Variable' && node.splatted) ? [{ at: spanOf(letter), node }] : [];
  });
}

/** In code, `a,b` is still an array, and what becomes of other arrays depends on the text around them. */
function nameBefore({ mode, words }: Launch, index: number): string | undefined {
  const previous = words[index - 1];
  if (mode !== 'file' || !previous || !isLoneName(previous)) return undefined;
  return plainText(previous.letters).replace(/^\W+|:$/g, '');
}

function isObject(value: Value): boolean {
  if (value.kind === 'choice') return value.options.every(isObject);
  if (value.kind === 'table' || value.kind === 'object') return true;
  return (value.kind === 'unknown' || value.kind === 'cast') && OBJECT_TYPES.test(typeKey(value.type ?? ''));
}

function isArray(value: Value): boolean {
  if (value.kind === 'array') return value.items.length > 1;
  if (value.kind === 'cast') return isArray(value.value);
  return value.kind === 'unknown' && value.type?.endsWith('[]') === true;
}

function objectMessage(node: Expression, script: Script): string {
  return `${abridgedSource(script, node)} reaches the new process as text, not as an object. Call the script with &, or pass it with -Args after a script block.`;
}
