// Types and attributes that may stand only before some things.
import { sameName } from '../../text/words.ts';
import { strayAttributeMessage } from '../attributes.ts';
import type { Scanner } from '../scanner.ts';
import type { Cast, Expression, TypeConstraint } from '../tree.ts';
import { withoutSystem } from '../type-names.ts';

const ORDERED_MESSAGE = '[ordered] goes right before a hashtable, as in $table = [ordered]@{ }.';

export function checkCast(s: Scanner, cast: Cast): void {
  const { attribute, operand } = cast;
  if (attribute.kind === 'Attribute') {
    const subject = withoutCasts(operand);
    const isVariable = subject.kind === 'Variable' && subject.prefix !== 'using';
    if (!isVariable) s.reportAt(attribute, strayAttributeMessage(attribute.name, false));
  } else if (operand.kind !== 'Hashtable' && isCastTo(cast, 'ordered')) s.reportAt(cast, ORDERED_MESSAGE);
  else if (operand.kind === 'Cast' && isCastTo(operand, 'ref')) {
    s.reportAt(attribute, 'No type can stand before [ref]. Remove this one.');
  }
}

export function checkParameterType(s: Scanner, constraint: TypeConstraint): void {
  if (isVoid(constraint)) s.reportAt(constraint, "A parameter can't be [void]. Remove the type.");
  else if (sameName(constraint.type, 'ordered')) {
    s.reportAt(constraint, `${ORDERED_MESSAGE} For a parameter, write [System.Collections.IDictionary].`);
  }
}

export function isCastTo({ attribute }: Cast, type: string): boolean {
  return attribute.kind === 'TypeConstraint' && sameName(attribute.type, type);
}

export function isVoid({ type }: TypeConstraint): boolean {
  return withoutSystem(type) === 'void';
}

function withoutCasts(value: Expression): Expression {
  return value.kind === 'Cast' ? withoutCasts(value.operand) : value;
}
