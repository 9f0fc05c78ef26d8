import { isCollection, typeWritten } from '../../binding/conversion/types.ts';
import type { Argument } from '../../binding/invocation.ts';
import { takesInput } from '../../signature/parameter.ts';
import { setsOf } from '../../signature/sets.ts';
import type { Parameter, Signature } from '../../signature/signature.ts';
import { typeKey } from '../../signature/type-names.ts';
import { asArgument } from '../../syntax/operators.ts';
import { elementBefore } from '../../syntax/walk.ts';
import { spanOf, type Span } from '../../text/span.ts';
import { abridge, listOf } from '../../text/words.ts';
import type { Rule } from '../rule.ts';
import { calleeName, calleeSignature, isMeantToWork, linkToDeclaration } from '../shared/calls.ts';
import { isPositional, parameterMeantBy, positionalMembers } from '../shared/parameters.ts';
import { useOf } from './parameter-uses.ts';

/** A list with commas among a call's arguments. */
interface CommaList {
  call: number;
  at: Span;
  items: Span[];
  /** Its parenthesis touches the command's name. */
  isGlued: boolean;
  /** Its items are all written in one way: as plain text, as numbers or as variables. */
  isAlike: boolean;
}

/** A call with more is not written like a method's. */
const MOST_ARGUMENTS = 30;

const SOUNDS_PLURAL =
  /[^su]s$|list|array|collection|set$|input|data|object|range|pair|row|vector|expected|actual|value|computername/i;

const FUNCTION = 'function Get-Area($Width, $Height) { $Width * $Height }\n';

export const methodStyleCall: Rule<CommaList> = {
  id: 'method-style-call',
  severity: 'warning',
  help: {
    what: 'A command is called like a method, with commas between arguments that are meant for different parameters.',
    why: 'Commas make an array. The first parameter gets all the values, and the others get nothing.',
    bad: `${FUNCTION}Get-Area(3, 4)`,
    good: `${FUNCTION}Get-Area 3 4`,
  },
  inScript({ outline }, { keep }) {
    for (const list of outline.all('ArrayLiteral')) {
      const argument = list.parent?.kind === 'Paren' ? list.parent : list;
      const command = argument.parent;
      if (command?.kind !== 'Command' || command.name === argument || list.items.length < 2) continue;
      if (command.elements.length > MOST_ARGUMENTS) continue;
      const isGlued = argument.start === command.name.end;
      if (!isGlued && elementBefore(argument, command)?.kind === 'CommandParameter') continue;
      const isAlike = list.items.every(({ kind }) => kind === list.items[0]?.kind);
      keep({ call: command.start, at: spanOf(argument), items: list.items.map(spanOf), isGlued, isAlike });
    }
  },
  onFact(list, { callAt, file, sourceOf, report }) {
    const call = callAt(list.call);
    const signature = call && calleeSignature(call);
    if (!call || !signature || signature.open || !isMeantToWork(call)) return;
    const meant = freePositions(call.site.arguments, list.at, signature)?.slice(0, list.items.length);
    if (!meant || !isMeantForSeveral(list, meant, signature)) return;
    const [taker] = meant;
    const use = call.target.kind === 'project' && taker?.type === null && useOf(taker, call.target.command, sourceOf);
    const fillsAll = list.isGlued && !list.isAlike && list.items.length === signature.parameters.length;
    if (use && ((use.isList && !fillsAll) || (use.mayBeList && !list.isGlued))) return;
    const [first, ...others] = meant.map(({ name }) => `-${name}`);
    const values = list.items.map(({ start, end }) => file.text.slice(start, end)).map(asArgument);
    const message = `The commas make one array, so ${first} gets it all and ${listOf(others)} nothing. Use spaces: ${abridge(`${calleeName(call)} ${values.join(' ')}`, 80)}`;
    report({ at: list.at, message, related: linkToDeclaration(call) });
  },
};

/** The parameters that the list and any values after it could take, in order. Undefined if other values take them. */
function freePositions(args: readonly Argument[], list: Span, signature: Signature): Parameter[] | undefined {
  const values = args.filter((each, index) => each.kind === 'value' && isPositional(args, index, signature));
  if (values.at(-1)?.start !== list.start || args.some(({ kind }) => kind === 'splat')) return undefined;
  const named = new Set(
    args.map(({ kind, name }) => (kind === 'name' ? parameterMeantBy(signature, name) : undefined)),
  );
  return positionalMembers(setsOf(signature)[0]?.members ?? [])
    .map(({ parameter }) => parameter)
    .filter((parameter) => !named.has(parameter))
    .slice(values.length - 1);
}

function isMeantForSeveral(
  { items, isGlued, isAlike }: CommaList,
  meant: readonly Parameter[],
  signature: Signature,
): boolean {
  const [first, second] = meant;
  if (!first || !second || meant.length < items.length || isCollection(typeWritten(first.type))) return false;
  // The flags of an enum are given as a list.
  if (isAlike && !isGlued && typeWritten(first.type).kind === 'named') return false;
  if (first.type !== null && !/^(ps)?object$/.test(typeKey(first.type)))
    return !/enumerable|collection|list/i.test(first.type);
  // A parameter without a type may well be meant to take a list.
  if (signature.compiled || takesInput(first)) return false;
  if (second.memberships.every(({ mandatory }) => mandatory)) return true;
  if (SOUNDS_PLURAL.test(first.name)) return isGlued && !second.default && items.length === signature.parameters.length;
  return isGlued || !second.default;
}
