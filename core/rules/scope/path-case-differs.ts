import type { Rule } from '../rule.ts';

export const pathCaseDiffers: Rule = {
  id: 'path-case-differs',
  severity: 'hint',
  help: {
    what: 'A loaded path matches a file only if letter case is ignored. It still counts as loaded.',
    why: 'It works on Windows and macOS, and fails on Linux, in most containers and on most build servers.',
    bad: { 'main.ps1': '. "$PSScriptRoot/common.ps1"', 'Common.ps1': '$retries = 3' },
    good: { 'main.ps1': '. "$PSScriptRoot/Common.ps1"', 'Common.ps1': '$retries = 3' },
  },
  onProject({ mishaps, files }, report) {
    for (const { at, written, path } of mishaps.caseSlips) {
      // Batch files run on Windows alone.
      if (files.get(at.file)?.role === 'launcher') continue;
      report(at.file, {
        at,
        message: `The file is ${path}, not ${written}, so this fails on Linux. Match its letter case.`,
      });
    }
  },
};
