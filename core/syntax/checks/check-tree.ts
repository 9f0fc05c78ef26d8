// Mistakes that fit the grammar, but that PowerShell still refuses before it runs a file.
import type { Scanner } from '../scanner.ts';
import type { Hashtable, NodesByKind, NumberLiteral, ParamBlock, StringLiteral, Variable } from '../tree.ts';
import { checkCast, checkParameterType } from './casts.ts';
import { checkCatches } from './catches.ts';
import { checkDefinedTypes, topLevelTypes } from './classes.ts';
import { checkAttribute, checkUsingVariable } from './constants.ts';
import { checkDataSection } from './data-sections.ts';
import { checkJump } from './jumps.ts';
import { checkSignatureBlock } from './signature-block.ts';
import { checkTarget } from './targets.ts';

type LiteralKey = StringLiteral | NumberLiteral;

export function checkTree(s: Scanner, nodes: NodesByKind): void {
  const ownTypes = topLevelTypes(nodes);
  nodes('Variable').forEach((variable) => {
    if (variable.prefix === 'using') checkUsingVariable(s, variable, ownTypes);
    else if (variable.splatted) checkSplat(s, variable);
  });
  nodes('Cast').forEach((cast) => checkCast(s, cast));
  nodes('Unary').forEach(({ operator, operand }) => {
    if (operator === '++' || operator === '--') checkTarget(s, operand, false);
  });
  nodes('Assignment').forEach(({ target, operator }) => checkTarget(s, target, operator === '='));
  nodes('Hashtable').forEach((table) => checkKeys(s, table));
  nodes('Attribute').forEach((attribute) => checkAttribute(s, attribute, ownTypes));
  nodes('ParamBlock').forEach((block) => checkParameters(s, block));
  nodes('Flow').forEach((jump) => checkJump(s, jump));
  nodes('Try').forEach((statement) => checkCatches(s, statement));
  nodes('Data').forEach((section) => checkDataSection(s, section));
  checkDefinedTypes(s, nodes);
  checkSignatureBlock(s, nodes);
}

function checkSplat(s: Scanner, variable: Variable): void {
  const { parent, name } = variable;
  if (parent?.kind === 'Command') return;
  s.reportAt(variable, `'@${name}' splats, which only a whole argument of a command can do. Write '$${name}' here.`);
}

function checkKeys(s: Scanner, { entries }: Hashtable): void {
  if (entries.length < 2) return;
  const seen = new Map<string, LiteralKey>();
  for (const { key } of entries) {
    if (key.kind !== 'String' && key.kind !== 'Number') continue;
    const folded = String(key.value).toLowerCase();
    const earlier = seen.get(folded);
    if (!earlier) seen.set(folded, key);
    else if (exactText(s, earlier) === exactText(s, key))
      s.reportAt(key, `The key '${key.value}' is already in this hashtable. Remove or rename one.`);
  }
}

/** .NET compares keys in upper case, where ß and ẞ differ. It also keeps digits that a number's value here has lost. */
function exactText(s: Scanner, key: LiteralKey): string {
  const isRounded = key.kind === 'Number' && (key.type === 'decimal' || Math.abs(key.value) > Number.MAX_SAFE_INTEGER);
  return (isRounded ? s.text.slice(key.start, key.end) : String(key.value)).toUpperCase();
}

function checkParameters(s: Scanner, { parameters }: ParamBlock): void {
  const seen = new Set<string>();
  for (const { variable, attributes } of parameters) {
    const key = variable.prefix ? `${variable.prefix}:${variable.key}` : variable.key;
    if (seen.has(key)) s.reportAt(variable, `There is already a parameter $${variable.name}. Remove or rename one.`);
    seen.add(key);
    for (const attribute of attributes) if (attribute.kind === 'TypeConstraint') checkParameterType(s, attribute);
  }
}
