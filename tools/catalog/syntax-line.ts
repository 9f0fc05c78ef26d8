// Reads lines such as `[[-Path] <string[]>] -Name <string> [-Force]`.
import type { Signature } from '../../core/signature/signature.ts';

export interface SyntaxItem {
  name: string;
  /** Without its namespace. */
  type: string;
  mandatory: boolean;
  positional: boolean;
}

const SUPPORT_BY_PARAMETER = new Map<string, Signature['supports'][number]>([
  ['WhatIf', 'ShouldProcess'],
  ['Confirm', 'ShouldProcess'],
  ['IncludeTotalCount', 'Paging'],
  ['UseTransaction', 'Transactions'],
]);

export function readSyntax(line: string): SyntaxItem[] {
  return [...line.matchAll(/(?<=^|\s)(\[*)-(\w+)(\]*)(?:\s+<([^>]+)>)?/g)].map(
    ([, open = '', name = '', close, type]) => {
      const positional = type === undefined ? open.length === 2 : close !== '';
      return { name, type: type ?? 'switch', positional, mandatory: open.length === (positional ? 1 : 0) };
    },
  );
}

export function supportsOf(names: string[]): Signature['supports'] {
  const supported = new Set(names.map((name) => SUPPORT_BY_PARAMETER.get(name)));
  return [...new Set(SUPPORT_BY_PARAMETER.values())].filter((feature) => supported.has(feature));
}

/** PowerShell adds it, so a signature does not list it. */
export function isAddedByPowerShell(name: string, supports: Signature['supports']): boolean {
  return SUPPORT_BY_PARAMETER.has(name) || (supports.includes('Paging') && (name === 'First' || name === 'Skip'));
}
