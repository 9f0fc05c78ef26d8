// Signatures as catalogues store them. What is false, empty or usual is left out.
import type { Parameter, Signature, Validator } from '../signature/signature.ts';

export interface Catalogue {
  /** The version of PowerShell that exported it, such as `5.1.19041.1`. */
  powerShell: string;
  commands: CommandEntry[];
  aliases: { name: string; target: string }[];
  enums: EnumEntry[];
}

export interface CommandEntry extends SignatureEntry {
  name: string;
  module: string;
}

export interface SignatureEntry {
  kind: 'cmdlet' | 'advanced' | 'simple';
  defaultSet?: string;
  supports?: Signature['supports'];
  outputTypes?: string[];
  open?: boolean;
  parameters?: ParameterEntry[];
}

export interface ParameterEntry {
  name: string;
  type: string;
  aliases?: string[];
  sets?: SetEntry[];
  validators?: ValidatorEntry[];
  allows?: Parameter['allows'];
  transformed?: boolean;
  /** When the parameter is there, if not always. */
  dynamic?: string;
}

/** Without a name it stands for every set. */
export interface SetEntry {
  name?: string;
  mandatory?: boolean;
  position?: number;
  fromPipeline?: boolean;
  byPropertyName?: boolean;
  remaining?: boolean;
}

export type ValidatorEntry =
  Exclude<Validator, { kind: 'range' | 'script' }> | { kind: 'range'; min: number; max: number; whole: boolean };

export interface EnumEntry {
  name: string;
  flags: boolean;
  members: { name: string; value: number | null }[];
}

/** One built-in command. Its versions share most parameters, so each is stored once. */
export interface BuiltInEntry {
  parameters: ParameterEntry[];
  /** Oldest first. */
  forms: BuiltInForm[];
}

export interface BuiltInForm {
  /** The versions that have it in this form: from the first, and below the second, if there is one. */
  from: number;
  below?: number;
  source: 'live' | 'documentation';
  head: Omit<SignatureEntry, 'parameters'>;
  /** Places in `BuiltInEntry.parameters`. */
  parameters: number[];
}
