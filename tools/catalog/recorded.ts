// Reads the syntax lines that PSScriptAnalyzer's authors recorded from a real Windows PowerShell 5.1.
import { readFileSync } from 'node:fs';
import type { Signature } from '../../core/signature/signature.ts';
import { isAddedByPowerShell, readSyntax, supportsOf, type SyntaxItem } from './syntax-line.ts';

export interface RecordedCommand {
  name: string;
  compiled: boolean;
  supports: Signature['supports'];
  /** One for each set, whose name was not recorded. */
  lines: SyntaxItem[][];
}

interface Recording {
  Modules: { ExportedCommands: Exported[] | Exported | null }[];
}

interface Exported {
  Name: string;
  CommandType: string;
  ParameterSets: unknown;
}

export function readRecording(path: string): RecordedCommand[] {
  const { Modules } = JSON.parse(readFileSync(path, 'utf8').replace(/^\uFEFF/, '')) as Recording;
  return Modules.flatMap(({ ExportedCommands }) =>
    [ExportedCommands ?? []].flat().map(({ Name: name, CommandType, ParameterSets }) => {
      const lines = String(ParameterSets).split('[<CommonParameters>]').map(readSyntax);
      if (lines.length > 1) lines.pop();
      const supports = supportsOf(lines.flat().map((item) => item.name));
      return {
        name,
        compiled: CommandType === 'Cmdlet',
        supports,
        lines: lines.map((items) => items.filter((item) => !isAddedByPowerShell(item.name, supports))),
      };
    }),
  );
}
