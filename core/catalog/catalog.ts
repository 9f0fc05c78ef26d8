import { NEWEST, WINDOWS_POWERSHELL } from '../binding/versions.ts';
import type { DeclaredType, Signature } from '../signature/signature.ts';

/** The commands that exist outside the folder: PowerShell's own, and those in the user's catalogues. */
export interface Catalog {
  /** By name or `Module\Name`, in any case. Aliases are not followed. */
  command(name: string): CatalogCommand | undefined;
  alias(name: string): CatalogAlias | undefined;
  /** By full name, with or without `System.`, in any case. */
  type(name: string): DeclaredType | undefined;
  /** Every command's name, sorted. */
  names(): readonly string[];
  aliases(): readonly CatalogAlias[];
}

export interface CatalogCommand {
  name: string;
  module: string;
  /** It comes with PowerShell, not from a user's catalogue. */
  builtIn: boolean;
  /** The same object each time. Undefined where that version lacks the command. */
  on(version: number): CatalogSignature | undefined;
}

export interface CatalogSignature {
  signature: Signature;
  source: 'live' | 'documentation';
}

export interface CatalogAlias {
  name: string;
  target: string;
  /** Where it exists. Elsewhere the name may be a program's, as `ls` is on Linux and `curl` on 7. */
  on: ('5.1' | '7-windows' | '7-unix')[];
}

/** The command as the newest version that has it. */
export function newestSignature(command: CatalogCommand): CatalogSignature | undefined {
  return command.on(NEWEST) ?? command.on(WINDOWS_POWERSHELL);
}
