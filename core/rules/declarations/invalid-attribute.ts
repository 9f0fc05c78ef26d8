import { attributesNamed, KNOWN_ATTRIBUTES, knownAttribute } from '../../signature/attributes.ts';
import { declarationsOf } from '../../signature/declarations.ts';
import type { Defect } from '../../signature/signature.ts';
import type { Script } from '../../summary/script.ts';
import type { Attribute, TypeConstraint } from '../../syntax/tree.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { nearest, sameName } from '../../text/words.ts';
import type { FileContext, Rule } from '../rule.ts';
import { defectsIn, reportDefect } from './defects.ts';

/** A mistake, unless the project declares a type of this name. */
interface Suspect extends Span {
  type: string;
  message: string;
  /** The first version that has it. On that and later ones it is no mistake. */
  addedIn?: number;
}

const ADDED_IN = new Map([
  ['ValidateNotNullOrWhiteSpace', 7.4],
  ['ArgumentCompletions', 6],
]);

const MISSPELT_TYPES: [slips: RegExp, meant: string][] = [
  [/^s(?:tirng|trnig|rting|trign|ting|ring|trng|tr)(?:\[\])?$/i, 'string'],
  [/^s(?:wtich|wicth|iwtch|wich|witc)$/i, 'switch'],
  [/^integer(?:\[\])?$/i, 'int'],
];

export const invalidAttribute: Rule<Defect | Suspect> = {
  id: 'invalid-attribute',
  severity: 'error',
  help: {
    what: 'An attribute has a misspelled property or the wrong arguments, a parameter has a misspelled type or two `[Parameter()]` for one set, or a command has more than 32 sets.',
    why: 'PowerShell builds attributes only when the command is first called, so the file loads and then every call fails.',
    bad: 'function Clear-Cache {\n    [CmdletBinding(SupportShouldProcess)]\n    param()\n}',
    good: 'function Clear-Cache {\n    [CmdletBinding(SupportsShouldProcess)]\n    param()\n}',
  },
  inScript(script, { keep, report }) {
    for (const defect of defectsIn(script, 'invalid-attribute')) keep(defect);
    for (const { body } of declarationsOf(script)) {
      const block = body.node.paramBlock;
      for (const owner of block ? [block, ...block.parameters] : []) {
        for (const attribute of owner.attributes) {
          const suspect = attribute.kind === 'Attribute' ? suspectAttribute(attribute) : suspectType(attribute, script);
          if (suspect) keep(suspect);
        }
        for (const at of attributesNamed(owner.attributes, 'Parameter').flatMap(quotedFalses))
          report({
            at,
            message: 'Any text counts as true here, even this. Write $false, without quotes.',
            severity: 'warning',
          });
        const [misplaced] = owner === block ? [] : attributesNamed(owner.attributes, 'CmdletBinding');
        const message = '[CmdletBinding()] has no effect inside param(). Move it to the line above param.';
        if (misplaced) report({ at: misplaced, message, severity: 'warning' });
      }
    }
  },
  onFact: (fact, context) => ('errorId' in fact ? reportDefect(fact, context) : reportSuspect(fact, context)),
};

function reportSuspect({ type, message, addedIn, ...at }: Suspect, { typeNamed, file, report }: FileContext): void {
  if (typeNamed(type, file.path) ?? typeNamed(`${type}Attribute`, file.path)) return;
  const { versions, declared } = file.targets;
  if (addedIn && !(declared && versions.some((version) => version < addedIn))) return;
  // A compiled type of that name could have been loaded, so it is not certain.
  report({ at, message, severity: 'warning' });
}

function suspectType(node: TypeConstraint, { outline }: Script): Suspect | undefined {
  const { type } = node;
  const meant = MISSPELT_TYPES.find(([slips]) => slips.test(type))?.[1];
  if (meant && outline.all('Using').length === 0)
    return {
      ...spanOf(node),
      type: type.replace('[]', ''),
      message: `There is no type [${type}], so every call fails. Did you mean [${meant}]?`,
    };
  if (!/^(?:validate|allow|cmdletbinding|parameter$)/i.test(type) || !knownAttribute(type)) return undefined;
  const message = `Without parentheses, [${type}] is the parameter's type, which no argument fits. Write [${type}()].`;
  return { ...spanOf(node), type, message };
}

/** As in `Mandatory = 'false'`. */
function quotedFalses({ named }: Attribute): Span[] {
  return named.flatMap(({ name, value }) =>
    /^(?:mandatory|valuefrom)/i.test(name) && value?.kind === 'String' && /^\$?false$/i.test(value.value)
      ? spanOf(value)
      : [],
  );
}

function suspectAttribute(node: Attribute): Suspect | undefined {
  const type = node.name;
  const known = knownAttribute(type);
  if (known) {
    const hasNewerArguments =
      node.named.some(({ name }) => sameName(name, 'ErrorMessage')) ||
      (known.name === 'ValidateRange' && node.positional.length === 1);
    const addedIn = ADDED_IN.get(known.name) ?? (hasNewerArguments ? 6 : undefined);
    if (!addedIn) return undefined;
    const message = `Written like this, [${known.name}()] needs PowerShell ${addedIn}. On the older version that the project supports, every call fails.`;
    return { ...spanOf(node), type, message, addedIn };
  }
  if (type.includes('.')) return undefined;
  const property = knownAttribute('Parameter')?.properties.find((name) => sameName(name, type));
  const names = KNOWN_ATTRIBUTES.map(({ name }) => name);
  const meant = nearest(type, names, type.length > 8 ? 2 : 1);
  const remedy = property ? `Parameter(${property})` : meant && `${meant}()`;
  if (!remedy) return undefined;
  return {
    ...spanOf(node),
    type,
    message: `There is no attribute [${type}()], so every call fails. Write [${remedy}].`,
  };
}
