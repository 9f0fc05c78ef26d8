// What a file declares is repeated in the finding for each call, and laid out in matrices, so its size has an end.
import { setNamesOf } from '../signature/sets.ts';
import type { DeclaredType, Signature } from '../signature/signature.ts';
import { MOST_SETS } from '../signature/sizes.ts';
import { abridge, counted } from '../text/words.ts';
import type { Definition } from './summary.ts';

const LONGEST_NAME = 1000;

/** Why the file is past a limit, if it is. */
export function limitPassedBy(definitions: readonly Definition[], types: readonly DeclaredType[]): string | undefined {
  const long =
    types.flatMap(namesInType).find(isTooLong) ??
    definitions.flatMap(({ name, signature }) => [name, ...namesInSignature(signature)]).find(isTooLong);
  if (long) return `The name ${abridge(long)} has more than the limit of ${counted(LONGEST_NAME, 'character')}.`;
  const crowded = definitions.find(({ signature }) => setNamesOf(signature).length > MOST_SETS);
  return crowded && `${crowded.name} has more than the limit of ${counted(MOST_SETS, 'parameter set')}.`;
}

function isTooLong(name: string): boolean {
  return name.length > LONGEST_NAME;
}

function namesInSignature(signature: Signature): string[] {
  const names = setNamesOf(signature);
  for (const { name, type, aliases } of signature.parameters) {
    names.push(name, type ?? '');
    for (const alias of aliases) names.push(alias);
  }
  return names;
}

function namesInType(type: DeclaredType): string[] {
  return [type.name, ...(type.kind === 'enum' ? type.members.map(({ name }) => name) : type.properties)];
}
