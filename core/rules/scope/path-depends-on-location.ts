import type { ProjectFile } from '../../project/project.ts';
import { cached } from '../../text/groups.ts';
import { folderOf } from '../../text/paths.ts';
import type { Rule } from '../rule.ts';

export const pathDependsOnLocation: Rule = {
  id: 'path-depends-on-location',
  severity: 'hint',
  help: {
    what: "A script or module is loaded by a relative path, which starts from the current directory and not from the script's folder.",
    why: 'It works while someone stands in the right folder. A scheduled task, a shortcut or another script starts somewhere else.',
    bad: { 'main.ps1': '. ./common.ps1', 'common.ps1': '$retries = 3' },
    good: { 'main.ps1': '. "$PSScriptRoot/common.ps1"', 'common.ps1': '$retries = 3' },
  },
  onProject({ mishaps, files }, report) {
    const settled = new Map<ProjectFile, boolean>();
    for (const { at, path } of mishaps.relative) {
      const file = files.get(at.file);
      const isBatch = file?.role === 'launcher';
      if (isBatch && cached(settled, file, movesToOwnFolder)) continue;
      const route = routeTo(path, folderOf(at.file));
      const anchored = isBatch ? `%~dp0${route.replaceAll('/', '\\')}` : `$PSScriptRoot/${route}`;
      report(at.file, {
        at,
        message: `This path starts from the current directory, wherever that is. Write "${anchored}".`,
      });
    }
  },
};

function movesToOwnFolder({ text }: ProjectFile): boolean {
  return /^[ \t]*@?(?:cd|pushd)\b.*%~dp0/im.test(text);
}

function routeTo(path: string, folder: string): string {
  const from = folder ? folder.split('/') : [];
  const to = path.split('/');
  let shared = 0;
  while (shared < from.length && from[shared] === to[shared]) shared++;
  return '../'.repeat(from.length - shared) + to.slice(shared).join('/');
}
