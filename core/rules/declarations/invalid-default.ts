import { convertsTo } from '../../binding/probe.ts';
import { declarationsOf } from '../../signature/declarations.ts';
import { takesInput } from '../../signature/parameter.ts';
import { isMeantToFail } from '../../summary/expected-failures.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { abridge } from '../../text/words.ts';
import type { Value } from '../../values/value.ts';
import type { Rule } from '../rule.ts';
import { isMandatoryInEverySet } from '../shared/parameters.ts';

interface Default {
  at: Span;
  name: string;
  type: string;
  text: string;
  value: Value;
  mode: 'advanced' | 'simple';
}

/** Any other type may be an enum or class that is declared elsewhere. */
const BUILT_IN = /^(?:string|switch|bool|int|long|double|hashtable|scriptblock|object|array)(?:\[\])?$/i;

export const invalidDefault: Rule<Default> = {
  id: 'invalid-default',
  severity: 'warning',
  help: {
    what: "A default value can't become the parameter's type.",
    why: 'The command works as long as callers give the parameter, and fails for each one who relies on the default.',
    bad: "function Send-Digest {\n    param([bool]$AsHtml = 'true')\n    $AsHtml\n}",
    good: 'function Send-Digest {\n    param([bool]$AsHtml = $true)\n    $AsHtml\n}',
  },
  inScript(script, { keep }) {
    for (const { signature, parameters } of declarationsOf(script)) {
      const mode = signature.advanced ? 'advanced' : 'simple';
      for (const { parameter, node } of parameters) {
        const { name, type, transformed, default: fallback } = parameter;
        if (!type || !fallback || !node.defaultValue || transformed || fallback.value.kind === 'unknown') continue;
        if (BUILT_IN.test(type) && convertsTo(fallback.value, type, undefined, mode)) continue;
        // PowerShell asks for it instead, unless it may yet be piped in.
        if (isMandatoryInEverySet(parameter, signature) && !takesInput(parameter)) continue;
        if (!isMeantToFail(node, script)) keep({ at: spanOf(node.defaultValue), name, type, ...fallback, mode });
      }
    }
  },
  onFact({ at, name, type, text, value, mode }, { typeNamed, file, report }) {
    if (convertsTo(value, type, (typeName) => typeNamed(typeName, file.path), mode)) return;
    const message = `${abridge(text)} can't become [${type}], so every call that leaves out -${name} fails. ${remedyFor(type, value)}`;
    report({ at, message });
  },
};

function remedyFor(type: string, value: Value): string {
  if (/^(?:ref|bool\w*\[\])$/i.test(type)) return 'Remove the default.';
  if (/^(?:bool|switch)/i.test(type)) return 'Write $true or $false.';
  if (value.kind === 'null') return `Remove the default, or make the type [Nullable[${type}]].`;
  if (value.kind === 'array' && !type.endsWith(']')) return `Make the type [${type}[]], or give one value.`;
  return value.kind === 'number' && /^int(?:32)?$/i.test(type)
    ? 'Make the type [long].'
    : 'Change the default or the type.';
}
