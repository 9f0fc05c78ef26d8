// What every command that analyses a path has in common.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { SEVERITIES, type Severity } from '../../core/rules/finding.ts';
import { InputError } from '../system/errors.ts';
import { tuneFor } from '../system/v8-flags.ts';
import type { Overrides } from '../workspace/configuration/configuration.ts';
import type { Location } from '../workspace/finding/locate.ts';
import { Workspace, type Progress } from '../workspace/workspace.ts';
import { memoryWarning } from './print/memory.ts';
import { shownPath } from './print/places.ts';
import { showProgress } from './print/progress.ts';
import { styleFor } from './print/style.ts';
import type { Terminal } from './terminal.ts';

export interface AnalysisFlags {
  target?: string[];
  catalog?: string[];
  settings?: string | false;
  baseline?: string | false;
  rule?: string[];
  skipRule?: string[];
  writeBaseline?: boolean;
}

export async function analyse(location: Location, flags: AnalysisFlags, terminal: Terminal): Promise<Workspace> {
  const progress = showProgress(terminal.err, terminal.env);
  let hasWarned = false;
  const onProgress = (now: Progress) => {
    tuneFor(now.phase === 'linking' ? 'linking' : 'reading');
    progress.update(now);
    const warning = hasWarned ? undefined : memoryWarning();
    if (!warning) return;
    hasWarned = true;
    progress.end();
    terminal.err.write(`${styleFor(terminal.err, terminal.env).warning('bindscope:')} ${warning}\n`);
  };
  try {
    return await Workspace.open(location, { ...overridesOf(flags), strict: true, onProgress });
  } finally {
    progress.end();
  }
}

export function severitiesDownTo(mildest: Severity | 'never'): Severity[] {
  return mildest === 'never' ? [] : SEVERITIES.slice(0, SEVERITIES.indexOf(mildest) + 1);
}

export function requireScripts({ project, root }: Workspace): void {
  if (project.files.size > 0) return;
  throw new InputError(
    `There are no scripts in ${shownPath(root)}. Bindscope reads .ps1, .psm1, .psd1, .bat and .cmd files, and leaves out what .gitignore and its settings name.`,
  );
}

function overridesOf(flags: AnalysisFlags): Overrides {
  if (flags.baseline && !flags.writeBaseline && !existsSync(flags.baseline)) {
    throw new InputError(`There is no baseline at ${flags.baseline}. Add --write-baseline to make it.`);
  }
  return {
    settings: flags.settings && resolve(flags.settings),
    baseline: flags.baseline && resolve(flags.baseline),
    targets: flags.target,
    catalogs: flags.catalog?.map((path) => resolve(path)),
    onlyRules: flags.rule,
    skipRules: flags.skipRule,
  };
}
