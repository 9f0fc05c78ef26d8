import { join } from 'node:path';
import { SEVERITIES, type Finding, type Severity } from '../../../core/rules/finding.ts';
import { counted, listOf } from '../../../core/text/words.ts';
import { InputError } from '../../system/errors.ts';
import { locateAll } from '../../workspace/finding/locate.ts';
import type { Workspace } from '../../workspace/workspace.ts';
import { analyse, requireScripts, severitiesDownTo, type AnalysisFlags } from '../analyse.ts';
import { EXIT } from '../exit-codes.ts';
import { FINDING_FORMATS } from '../print/findings.ts';
import { printGaps } from '../print/gaps.ts';
import { shownPath } from '../print/places.ts';
import { styleFor, type Style } from '../print/style.ts';
import type { Terminal } from '../terminal.ts';

export interface CheckFlags extends AnalysisFlags {
  format: keyof typeof FINDING_FORMATS;
  failOn: Severity | 'never';
  hints?: boolean;
  suppressed?: boolean;
}

export async function check(paths: readonly string[], flags: CheckFlags, terminal: Terminal): Promise<number> {
  const run = new Check(flags, terminal);
  for (const location of locateAll(paths.length > 0 ? paths : ['.']))
    await run.add(await analyse(location, flags, terminal));
  return run.finish();
}

class Check {
  readonly #flags: CheckFlags;
  readonly #terminal: Terminal;
  readonly #style: Style;
  /** Paths may overlap, and a file is reported with the first that holds it. */
  readonly #seen = new Set<string>();
  readonly #shown = { error: 0, warning: 0, hint: 0 };
  readonly #hidden = { hints: 0, suppressed: 0, baselined: 0 };
  readonly #files = { checked: 0, skipped: 0 };
  #isIncomplete = false;

  constructor(flags: CheckFlags, terminal: Terminal) {
    this.#flags = flags;
    this.#terminal = terminal;
    this.#style = styleFor(terminal.out, terminal.env);
  }

  async add(workspace: Workspace): Promise<void> {
    requireScripts(workspace);
    this.#isIncomplete ||= workspace.isIncomplete;
    if (this.#flags.writeBaseline) await this.#writeBaseline(workspace);
    const { root, project, baselined } = workspace;
    const claimed = this.#claimFiles(workspace);
    const scene = { root, project, style: this.#style, env: this.#terminal.env };
    const format = FINDING_FORMATS[this.#flags.format];
    const blocks: string[] = [];
    for (const finding of project.findings) {
      if (!claimed.has(finding.file)) continue;
      if (baselined.has(finding)) this.#hidden.baselined++;
      else if (!this.#shows(finding)) this.#hidden.hints++;
      else {
        this.#shown[finding.severity]++;
        blocks.push(format(finding, scene));
      }
    }
    for (const finding of project.suppressed) {
      if (!claimed.has(finding.file)) continue;
      this.#hidden.suppressed++;
      if (this.#flags.suppressed) blocks.push(format(finding, scene, 'suppressed'));
    }
    if (blocks.length > 0) this.#terminal.out.write(`${blocks.join('\n')}\n`);
    printGaps(workspace, this.#terminal);
  }

  finish(): number {
    if (this.#files.checked === 0) throw new InputError('No script could be read, so nothing was checked.');
    this.#terminal.out.write(`${this.#summary()}\n`);
    if (this.#isIncomplete) return EXIT.couldNotRun;
    const failing = severitiesDownTo(this.#flags.failOn);
    return failing.some((severity) => this.#shown[severity] > 0) ? EXIT.findings : EXIT.clean;
  }

  async #writeBaseline(workspace: Workspace): Promise<void> {
    if (workspace.isIncomplete) {
      printGaps(workspace, this.#terminal);
      throw new InputError('The baseline was not written, since the analysis is incomplete.');
    }
    await workspace.saveBaseline();
    this.#terminal.out.write(`Wrote ${shownPath(workspace.baselineFile.path)}.\n`);
  }

  #claimFiles(workspace: Workspace): Set<string> {
    const claimed = new Set<string>();
    for (const { path, skipped } of workspace.project.files.values()) {
      if (!workspace.isInFocus(path)) continue;
      const absolute = join(workspace.root, path);
      if (this.#seen.has(absolute)) continue;
      this.#seen.add(absolute);
      claimed.add(path);
      this.#files[skipped === null ? 'checked' : 'skipped']++;
    }
    return claimed;
  }

  /** Asking for a rule by name, or failing on hints, is asking to see them. */
  #shows({ severity }: Finding): boolean {
    return severity !== 'hint' || Boolean(this.#flags.hints || this.#flags.rule) || this.#flags.failOn === 'hint';
  }

  #summary(): string {
    const style = this.#style;
    const { hints, suppressed, baselined } = this.#hidden;
    const found = SEVERITIES.filter((severity) => this.#shown[severity] > 0).map((severity) =>
      style[severity](counted(this.#shown[severity], severity)),
    );
    const nothing = baselined > 0 ? 'No new errors or warnings' : 'No errors or warnings';
    const result = listOf(found) || (this.#isIncomplete ? nothing : style.good(nothing));
    const asides = [
      this.#isIncomplete && style.error('The analysis is incomplete.'),
      this.#files.skipped > 0 && `${counted(this.#files.skipped, 'file')} skipped.`,
      baselined > 0 && `${counted(baselined, 'finding')} in the baseline (--no-baseline shows them).`,
      suppressed > 0 &&
        `${counted(suppressed, 'finding')} suppressed${this.#flags.suppressed ? '' : ' (--suppressed lists them)'}.`,
      hints > 0 && `${counted(hints, 'hint')} not shown (--hints shows them).`,
    ];
    return [`${result} in ${counted(this.#files.checked, 'file')}.`, ...asides.filter(Boolean)].join(' ');
  }
}
