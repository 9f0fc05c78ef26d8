import { declarationAround, hasParameter, type Declaration } from '../../signature/declarations.ts';
import { setNamesOf } from '../../signature/sets.ts';
import { ALL_SETS } from '../../signature/signature.ts';
import { outermost } from '../../signature/uses.ts';
import type { Script } from '../../summary/script.ts';
import type { Node, Statement, StringLiteral } from '../../syntax/tree.ts';
import { abridge, listOf, nearest, sameName } from '../../text/words.ts';
import { memberKey, unwrap } from '../../values/well-known.ts';
import type { Rule } from '../rule.ts';
import { isChanged, isHandedOn, usesInBody } from '../shared/source.ts';

interface Comparison {
  literal: StringLiteral;
  how: 'equal' | 'same-case' | 'wildcard' | 'regex';
}

const OPERATOR = /^-(c?)(?:not)?(eq|ne|in|contains|like|match)$/;

export const unknownSetName: Rule = {
  id: 'unknown-set-name',
  severity: 'warning',
  help: {
    what: 'The body compares `$PSCmdlet.ParameterSetName` with a name that none of its sets has.',
    why: 'The comparison always comes out the same way, so the code for that set never runs. It is usually left over from renaming a set.',
    bad: "function Find-Book {\n    param([Parameter(ParameterSetName = 'ByTitle')]$Title)\n    if ($PSCmdlet.ParameterSetName -eq 'Title') { $Title }\n}",
    good: "function Find-Book {\n    param([Parameter(ParameterSetName = 'ByTitle')]$Title)\n    if ($PSCmdlet.ParameterSetName -eq 'ByTitle') { $Title }\n}",
  },
  inScript(script, { report }) {
    for (const { parent, prefix } of script.outline.mentions('pscmdlet')) {
      if (parent?.kind !== 'Member' || memberKey(parent) !== 'parametersetname') continue;
      const owner = declarationAround(parent, script);
      if (!owner?.signature.advanced || owner.signature.open || isHandedOn(parent, script)) continue;
      const meansAnotherCommand = (prefix === 'script' || prefix === 'global') && owner.body.parent !== null;
      if (meansAnotherCommand || hasParameter(owner, 'pscmdlet')) continue;
      const sets = setNamesOf(owner.signature);
      for (const comparison of withCopies(parent, owner, script).flatMap(comparisonsOf)) {
        if ([...sets, ALL_SETS, ''].some((set) => mayMatch(comparison, set))) continue;
        report({ at: comparison.literal, message: messageFor(comparison.literal.value, sets) });
      }
    }
  },
};

/** The expression, and the reads of a variable that only ever holds it. */
function withCopies(node: Node, owner: Declaration, script: Script): Node[] {
  const assignment = outermost(node).parent;
  if (assignment?.kind !== 'Assignment' || assignment.target.kind !== 'Variable') return [node];
  const { key } = assignment.target;
  if (assignment.operator !== '=' || hasParameter(owner, key)) return [];
  const uses = usesInBody(key, owner.body, script);
  return uses.filter(isChanged).length === 1 ? uses : [];
}

function comparisonsOf(inner: Node): Comparison[] {
  const node = outermost(inner);
  const { parent } = node;
  const each = (operand: Statement, how: Comparison['how']) => literalsIn(operand).map((literal) => ({ literal, how }));
  if (parent?.kind === 'Switch' && parent.subject === node) {
    const flag = (['regex', 'wildcard'] as const).find((name) => parent.flags.includes(name));
    const how = flag ?? (parent.flags.includes('casesensitive') ? 'same-case' : 'equal');
    return parent.clauses.flatMap(({ condition }) => each(condition, how));
  }
  if (parent?.kind === 'Invoke' && parent.target === node) {
    const [only, ...others] = parent.arguments;
    if (memberKey(parent) === 'equals' && only) return each(only, others.length > 0 ? 'equal' : 'same-case');
    const keepsLetters = /^to(?:lower|upper|string)/.test(memberKey(parent));
    return keepsLetters ? comparisonsOf(parent).filter(({ how }) => how !== 'same-case') : [];
  }
  if (parent?.kind !== 'Binary') return [];
  const [, casing, operator] = OPERATOR.exec(parent.operator) ?? [];
  const isLeft = parent.left === node;
  if (operator === 'like' || operator === 'match') {
    return isLeft ? each(parent.right, operator === 'like' ? 'wildcard' : 'regex') : [];
  }
  return operator ? each(isLeft ? parent.right : parent.left, casing === 'c' ? 'same-case' : 'equal') : [];
}

function literalsIn(written: Statement): StringLiteral[] {
  const node = unwrap(written);
  if (node.kind === 'ArrayLiteral') return node.items.flatMap(literalsIn);
  if (node.kind === 'ArrayExpression') return node.statements.flatMap(literalsIn);
  return node.kind === 'String' ? [node] : [];
}

/** A pattern is taken to match unless one of its plain words is missing from the name. */
function mayMatch({ literal: { value }, how }: Comparison, set: string): boolean {
  if (how === 'same-case') return value === set;
  if (how === 'equal' || (how === 'wildcard' && !/[*?[`]/.test(value))) return sameName(value, set);
  const has = (word: string) => set.toLowerCase().includes(word.toLowerCase());
  if (how === 'wildcard') return /[[`]/.test(value) || value.split(/[*?]/).every(has);
  return /[^\w|^$]/.test(value) || value.replace(/[$^]/g, '').split('|').some(has);
}

function messageFor(name: string, sets: readonly string[]): string {
  const start = `There is no parameter set ${abridge(name)}, so this never matches.`;
  if (sets[0] === ALL_SETS) return `${start} The command declares no sets.`;
  const meant = nearest(name, sets, 2);
  return meant ? `${start} Write '${meant}'.` : `${start} The command has ${listOf(sets)}.`;
}
