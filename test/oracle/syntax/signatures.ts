// Signatures as Get-Command gives them and as we read them, each written as lines that can be compared.
import { fileURLToPath } from 'node:url';
import { setsOf } from '../../../core/signature/sets.ts';
import type { Membership } from '../../../core/signature/signature.ts';
import { summarise } from '../../summarise.ts';
import type { Definition } from '../../../core/summary/summary.ts';
import { askPowerShell } from '../powershell.ts';

interface Described {
  advanced: boolean;
  defaultSet: string | null;
  parameters: { name: string; aliases: string[] }[];
  sets: { name: string; members: ({ name: string } & Omit<Membership, 'set'>)[] }[];
}

interface Asked {
  start: number;
  /** As written. */
  types: string[];
  /** Null when PowerShell refuses the declaration. */
  command: Described | null;
}

export interface SignatureAnswer {
  script: Asked;
  functions: Asked[];
}

export interface SignaturePair {
  start: number;
  theirs: string[];
  ours: string[];
}

const REFUSED = ['refused'];

export function askSignatures(texts: readonly string[]): SignatureAnswer[] {
  return askPowerShell(fileURLToPath(new URL('Read-Signatures.ps1', import.meta.url)), texts);
}

export function pairSignatures(path: string, text: string, { script, functions }: SignatureAnswer): SignaturePair[] {
  const { definitions } = summarise(path, text);
  const byStart = new Map(definitions.filter(({ kind }) => kind !== 'script').map((each) => [each.start, each]));
  const pairs = functions.map((asked) => pair(asked, byStart.get(asked.start)));
  const wholeScript = definitions.find(({ kind }) => kind === 'script');
  return /\.ps1$/i.test(path) ? [pair(script, wholeScript), ...pairs] : pairs;
}

function pair({ start, types, command }: Asked, definition: Definition | undefined): SignaturePair {
  if (!definition) return { start, theirs: ['a definition'], ours: ['none'] };
  const parameters = definition.signature.parameters.filter(({ dynamic }) => !dynamic);
  const signature = { ...definition.signature, parameters };
  const sets = setsOf(signature).map(({ name, members }) => ({
    name,
    members: members.map(({ parameter, membership }) => ({ ...membership, name: parameter.name })),
  }));
  const ours = linesOf(
    { ...signature, sets },
    parameters.map(({ type }) => type ?? ''),
  );
  if (command) return { start, theirs: linesOf(command, types), ours };
  return { start, theirs: REFUSED, ours: signature.defects.length > 0 ? REFUSED : ours };
}

function linesOf({ advanced, defaultSet, parameters, sets }: Described, types: readonly string[]): string[] {
  return [
    `${advanced ? 'advanced' : 'simple'}, default set ${defaultSet || 'none'}`,
    ...parameters.map(({ name, aliases }, index) => `[${types[index]}] ${name} (${aliases.toSorted().join(', ')})`),
    ...sets
      .flatMap(({ name: set, members }) => [
        `set ${set}`,
        ...members.map(({ name, mandatory, position, fromPipeline, byPropertyName, remaining }) => {
          return `set ${set} has ${name} ${JSON.stringify({ mandatory, position, fromPipeline, byPropertyName, remaining })}`;
        }),
      ])
      .sort(),
  ];
}
