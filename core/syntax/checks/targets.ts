// What can be given a value.
import type { Scanner } from '../scanner.ts';
import type { Cast, Expression, Statement, Variable } from '../tree.ts';
import { isCastTo, isVoid } from './casts.ts';

/** The automatic variables that refuse any type but their own, which is given here without its namespace. */
const FIXED_TYPES = new Map([
  ['_', 'object'],
  ['this', 'object'],
  ['input', 'object'],
  ['args', 'object[]'],
  ['pscmdlet', 'psscriptcmdlet'],
  ['psboundparameters', 'psboundparametersdictionary'],
  ['myinvocation', 'invocationinfo'],
  ['psscriptroot', 'string'],
  ['pscommandpath', 'string'],
]);

export function checkTarget(s: Scanner, target: Statement, allowsSeveral: boolean): void {
  switch (target.kind) {
    case 'Variable':
      return target.prefix === 'using' ? checkPlace(s, target) : undefined;
    case 'Member':
    case 'Invoke':
    case 'Index':
      return checkPlace(s, target);
    case 'Cast':
      checkConstraint(s, target);
      return checkTarget(s, target.operand, allowsSeveral);
    case 'Paren':
      return checkTarget(s, target.inner, allowsSeveral);
    case 'ArrayLiteral':
      if (!allowsSeveral) break;
      for (const item of target.items) checkTarget(s, item, true);
      return;
    case 'Opaque':
      return;
  }
  s.reportAt(target, 'Only a variable, a property or an element can be given a value. To compare, write -eq.');
}

function checkPlace(s: Scanner, place: Expression): void {
  if ('target' in place && s.text.startsWith('?', place.target.end)) {
    return s.reportAt(place, "What follows '?.' or '?[' can't be given a value. Test for $null first.");
  }
  let root = place;
  while ('target' in root) root = root.target;
  if (root.kind === 'Variable' && root.prefix === 'using') {
    s.reportAt(place, "A $using: value can't be changed. Copy it to a variable of this block first.");
  }
}

function checkConstraint(s: Scanner, cast: Cast): void {
  const { attribute, operand } = cast;
  if (attribute.kind !== 'TypeConstraint') return;
  if (isVoid(attribute)) s.reportAt(cast, "A variable can't be [void]. To discard a value, assign it to $null.");
  else if (operand.kind === 'Variable' && refusesType(operand, attribute.type)) {
    s.reportAt(cast, `$${operand.name} is an automatic variable, and can't be given a type. Use another name.`);
  } else if (operand.kind === 'Cast' && operand.attribute.kind === 'TypeConstraint' && isCastTo(cast, 'ref')) {
    s.reportAt(operand.attribute, 'A [ref] variable takes no other type. Remove this one.');
  }
}

function refusesType({ key, prefix }: Variable, type: string): boolean {
  const fixed = FIXED_TYPES.get(key);
  if (fixed === undefined || (prefix !== null && prefix !== 'local' && prefix !== 'private')) return false;
  return type.replace(/^[\w.]*\.|,.*|\s/g, '').toLowerCase() !== fixed;
}
