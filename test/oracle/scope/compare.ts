import { fileURLToPath } from 'node:url';
import { linkTexts } from '../link.ts';
import { askPowerShell } from '../powershell.ts';
import type { Folder } from './generate.ts';

/** Each item of `seen` is `CALL=DEFINITION`, both as file:line, or `CALL=none`. */
export interface Answer {
  seen: string[];
  errors: string[];
}

export interface Comparison {
  site: string;
  expected: string[];
  actual: string;
  /** `assumed`: PowerShell found nothing, and the product names a definition and says that it only assumed it. */
  result: 'same' | 'assumed' | 'different';
}

export function runFolders(folders: Folder[]): Answer[] {
  return askPowerShell(fileURLToPath(new URL('Invoke-Folders.ps1', import.meta.url)), folders);
}

/** A call that ran several times may have meant several things. The product names one of them. */
export function compare(folder: Folder, { seen }: Pick<Answer, 'seen'>): Comparison[] {
  const { files } = linkTexts(folder, { entries: ['main.ps1'] });
  const placeOf = (file: string, offset: number) => `${file}:${files.get(file)?.lines.positionOf(offset).line}`;
  return [...files.values()].flatMap(({ path, calls }) =>
    calls.flatMap(({ site: { start }, target }): Comparison[] => {
      const site = placeOf(path, start);
      const expected = seen.filter((item) => item.startsWith(`${site}=`)).map((item) => item.slice(site.length + 1));
      if (expected.length === 0) return [];
      const actual = target.kind === 'project' ? placeOf(target.command.file, target.command.definition.start) : 'none';
      const isAssumed = target.kind === 'project' && target.assumed && expected.includes('none');
      return [
        { site, expected, actual, result: expected.includes(actual) ? 'same' : isAssumed ? 'assumed' : 'different' },
      ];
    }),
  );
}
