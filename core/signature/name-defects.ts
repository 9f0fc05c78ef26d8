// Names of parameters, aliases and sets that PowerShell refuses when the command is called.
import { NEWEST } from '../binding/versions.ts';
import type { ParamBlock, ParameterNode } from '../syntax/tree.ts';
import { cached } from '../text/groups.ts';
import { type Span, spanOf } from '../text/span.ts';
import { sameName } from '../text/words.ts';
import { attributesNamed } from './attributes.ts';
import { commonNeeds, commonParameters, commonSince } from './common.ts';
import type { DeclaredParameter } from './declarations.ts';
import { literalText } from './nodes.ts';
import { setNamesOf } from './sets.ts';
import { ALL_SETS, type Defect, type Parameter, type Signature } from './signature.ts';

const MOST_SETS = 32;
const SET_LIMIT_SINCE = 7.4;
const RESERVED = /^Select(?:Object|Property)$/i;

type TakenNames = Map<string, { common: string; name: string }>;

const takenNames = new WeakMap<readonly Parameter[], TakenNames>();

/** The signature must hold the block's parameters, and no dynamic ones yet. */
export function nameDefects(signature: Signature, block: ParamBlock): Defect[] {
  const declared = signature.parameters.map((parameter, index) => ({
    parameter,
    node: block.parameters[index] as ParameterNode,
  }));
  if (declared.length === 0) return [];
  return [
    ...declared.flatMap(repeatedSet),
    ...(signature.advanced ? declared.flatMap(reservedName) : []),
    ...aliasClashes(declared),
    ...tooManySets(signature, block),
    ...commonClashes(signature, declared),
  ];
}

function defect(kind: Defect['kind'], at: Span, errorId: string, message: string, since?: number): Defect {
  return { ...spanOf(at), kind, errorId, message, ...(since && { since }) };
}

function repeatedSet({ parameter: { name, memberships }, node }: DeclaredParameter): Defect[] {
  if (memberships.length < 2) return [];
  const seen = new Set<string>();
  const index = memberships.findIndex(({ set }) => seen.size === seen.add(set.toLowerCase()).size);
  const set = memberships[index]?.set;
  if (set === undefined) return [];
  const which = set === ALL_SETS ? 'that name no set' : `for the set ${set}`;
  const message = `Every call fails: $${name} has two [Parameter()] attributes ${which}. Merge them into one.`;
  const at = attributesNamed(node.attributes, 'Parameter')[index] ?? node;
  return [defect('invalid-attribute', at, 'ParameterDeclaredInParameterSetMultipleTimes', message)];
}

function reservedName({ parameter }: DeclaredParameter): Defect[] {
  if (!RESERVED.test(parameter.name)) return [];
  const message = `Every call fails: PowerShell reserves the name ${parameter.name} in an advanced command. Rename it.`;
  return [defect('common-parameter-clash', parameter, 'ReservedParameterName', message)];
}

function aliasClashes(declared: readonly DeclaredParameter[]): Defect[] {
  if (declared.every(({ parameter }) => parameter.aliases.length === 0)) return [];
  const byName = new Map(declared.map(({ parameter }) => [parameter.name.toLowerCase(), parameter]));
  const byAlias = new Map<string, Parameter>();
  const repeats: Defect[] = [];
  const conflicts: Defect[] = [];
  for (const { parameter, node } of declared) {
    const aliasSpan = aliasSpans(node);
    for (const alias of parameter.aliases) {
      const earlier = byAlias.get(alias.toLowerCase());
      const named = byName.get(alias.toLowerCase());
      if (earlier) {
        const owners =
          earlier === parameter ? `$${parameter.name} twice` : `both $${earlier.name} and $${parameter.name}`;
        const message = `Every call fails: the alias ${alias} is given to ${owners}. Remove one.`;
        repeats.push(defect('alias-clash', aliasSpan(alias), 'AliasDeclaredMultipleTimes', message));
      } else if (named) {
        const whose = named === parameter ? 'its own name' : `the name of $${named.name}`;
        const message = `Every call fails: the alias ${alias} of $${parameter.name} is ${whose}. Remove the alias.`;
        conflicts.push(defect('alias-clash', aliasSpan(alias), 'ParameterNameConflictsWithAlias', message));
      }
      byAlias.set(alias.toLowerCase(), parameter);
    }
  }
  return [...repeats, ...conflicts];
}

/** Gives the place where each alias of a parameter is last written. */
function aliasSpans({ attributes, variable }: ParameterNode): (alias: string) => Span {
  let spans: Map<string | undefined, Span> | undefined;
  return (alias) => {
    spans ??= new Map(
      attributesNamed(attributes, 'Alias')
        .flatMap(({ positional }) => positional)
        .map((argument) => [literalText(argument)?.toLowerCase(), argument]),
    );
    return spans.get(alias.toLowerCase()) ?? variable;
  };
}

function tooManySets(signature: Signature, block: ParamBlock): Defect[] {
  const count = setNamesOf(signature).length;
  if (count <= MOST_SETS) return [];
  const message = `A command can have ${MOST_SETS} parameter sets, and this one has ${count}. Merge sets, or split the command.`;
  const at = block.attributes[0] ?? block.parameters[0]?.variable ?? block;
  return [defect('invalid-attribute', at, 'ParsingTooManyParameterSets', message, SET_LIMIT_SINCE)];
}

function commonClashes(signature: Signature, declared: readonly DeclaredParameter[]): Defect[] {
  if (!signature.advanced) return [];
  const taken = cached(takenNames, commonParameters(signature, NEWEST), namesTakenBy);
  const defects: Defect[] = [];
  for (const { parameter, node } of declared) {
    const aliasSpan = aliasSpans(node);
    for (const name of [parameter.name, ...parameter.aliases]) {
      const clash = taken.get(name.toLowerCase());
      if (clash) defects.push(commonClash(parameter, aliasSpan, clash.common, clash.name));
    }
  }
  return defects;
}

function namesTakenBy(commons: readonly Parameter[]): TakenNames {
  // Only Windows PowerShell has transactions, so that clash is not certain.
  const certain = commons.filter(({ name }) => commonNeeds(name) !== 'Transactions');
  return new Map(
    certain.flatMap(({ name: common, aliases }) =>
      [common, ...aliases].map((name) => [name.toLowerCase(), { common, name }] as const),
    ),
  );
}

function commonClash(parameter: Parameter, aliasSpan: (alias: string) => Span, common: string, taken: string): Defect {
  const isOwnName = sameName(parameter.name, taken);
  const isCommonName = taken === common;
  const errorId =
    isOwnName === isCommonName
      ? `${isOwnName ? 'ParameterName' : 'AliasParameterName'}AlreadyExistsForCommand`
      : 'ParameterNameConflictsWithAlias';
  const feature = commonNeeds(common);
  const since = commonSince(common);
  const adder = feature ? `Supports${feature} adds` : 'an advanced command already has';
  const what = isCommonName ? `-${common}` : `-${common}, whose alias is -${taken}`;
  const remedy = isOwnName
    ? `${isCommonName ? 'Remove or rename' : 'Rename'} $${parameter.name}`
    : `Remove that alias from $${parameter.name}`;
  const message = `Every call fails${since ? ` from PowerShell ${since}` : ''}: ${adder} ${what}. ${remedy}.`;
  return defect('common-parameter-clash', isOwnName ? parameter : aliasSpan(taken), errorId, message, since);
}
