// What every command that analyses a path has in common.
import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import type { Crash } from '../../core/project/project.ts';
import type { Severity } from '../../core/rules/rule.ts';
import { counted } from '../../core/text/words.ts';
import { InputError } from '../system/errors.ts';
import type { Overrides } from '../workspace/configuration/configuration.ts';
import type { Location } from '../workspace/finding/locate.ts';
import { Workspace } from '../workspace/workspace.ts';
import { shownPath } from './print/findings.ts';
import { showProgress } from './print/progress.ts';
import { styleFor } from './print/style.ts';
import { printable } from './print/text.ts';
import type { Terminal } from './terminal.ts';

export const EXIT = { clean: 0, findings: 1, couldNotRun: 2 } as const;

export interface AnalysisFlags {
  target?: string[];
  catalog?: string[];
  settings?: string | false;
  baseline?: string | false;
  rule?: string[];
  skipRule?: string[];
  writeBaseline?: boolean;
}

export const SEVERITIES: readonly Severity[] = ['error', 'warning', 'hint'];
const MOST_LISTED = 20;

export async function analyse(location: Location, flags: AnalysisFlags, terminal: Terminal): Promise<Workspace> {
  const progress = showProgress(terminal.err, terminal.env);
  try {
    return await Workspace.open(location, { ...overridesOf(flags), strict: true, onProgress: progress.update });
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

/** Says on standard error what was not analysed, and why. */
export function printGaps(workspace: Workspace, terminal: Terminal): void {
  const style = styleFor(terminal.err, terminal.env);
  const skipped = [...workspace.project.files.values()].flatMap(({ path, skipped }) =>
    skipped !== null && workspace.isInFocus(path)
      ? `Skipped ${shownPath(join(workspace.root, path))}: ${skipped.replace(/\.$/, '')}.`
      : [],
  );
  const print = (label: string, messages: readonly string[]) => {
    const rest =
      messages.length > MOST_LISTED ? [`And ${counted(messages.length - MOST_LISTED, 'more', 'more')}.`] : [];
    for (const message of [...messages.slice(0, MOST_LISTED), ...rest])
      terminal.err.write(`${label} ${printable(message)}\n`);
  };
  print(style.warning('bindscope:'), workspace.notices);
  print(style.warning('bindscope:'), skipped);
  print(style.error('bindscope:'), workspace.crashes.map(describeCrash));
}

function describeCrash({ rule, file, message }: Crash): string {
  const where = `${rule ? `The rule ${rule}` : 'The analysis'} crashed${file ? ` on ${file}` : ''}`;
  return `${where}, so findings may be missing: ${message.split('\n', 1)[0]}`;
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
