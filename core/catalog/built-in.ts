// PowerShell's own commands, aliases and enums. Each stays a string until it is asked for.
import type { DeclaredType } from '../signature/signature.ts';
import type { CatalogAlias, CatalogCommand, CatalogSignature } from './catalog.ts';
import { ALIASES } from './data/aliases.ts';
import { COMMANDS } from './data/commands.ts';
import { ENUMS } from './data/enums.ts';
import { decodeSignature } from './decode.ts';
import type { BuiltInEntry, BuiltInForm, EnumEntry, ParameterEntry } from './entries.ts';

export function builtInCommands(): CatalogCommand[] {
  return COMMANDS.map(([name, module, json]) => new BuiltInCommand(name, module, json));
}

export function builtInAliases(): readonly CatalogAlias[] {
  return ALIASES;
}

export function builtInEnums(): [name: string, decode: () => DeclaredType][] {
  return ENUMS.map(([name, json]) => [name, () => decodeEnum(name, json)]);
}

class BuiltInCommand implements CatalogCommand {
  readonly name: string;
  readonly module: string;
  readonly builtIn = true;
  readonly #json: string;
  #entry: BuiltInEntry | undefined;
  #decoded: Map<BuiltInForm, CatalogSignature> | undefined;

  constructor(name: string, module: string, json: string) {
    this.name = name;
    this.module = module;
    this.#json = json;
  }

  on(version: number): CatalogSignature | undefined {
    const entry = (this.#entry ??= JSON.parse(this.#json) as BuiltInEntry);
    const form = entry.forms.find(({ from, below = Infinity }) => from <= version && version < below);
    if (!form) return undefined;

    let decoded = (this.#decoded ??= new Map()).get(form);
    if (!decoded) {
      const parameters = form.parameters.map((place) => entry.parameters[place] as ParameterEntry);
      decoded = { signature: decodeSignature({ ...form.head, parameters }), source: form.source };
      this.#decoded.set(form, decoded);
    }
    return decoded;
  }
}

function decodeEnum(name: string, json: string): DeclaredType {
  const [flags, values] = JSON.parse(json) as [boolean, Record<string, EnumEntry['members'][number]['value']>];
  return { kind: 'enum', name, flags, members: Object.entries(values).map(([name, value]) => ({ name, value })) };
}
