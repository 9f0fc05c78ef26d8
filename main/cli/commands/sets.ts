import { NEWEST, WINDOWS_POWERSHELL } from '../../../core/binding/versions.ts';
import { inProject, nameOf, type AnyCommand } from '../../../core/project/command.ts';
import { signatureOf } from '../../../core/reports/commands.ts';
import { versionsOf } from '../../../core/settings/targets.ts';
import type { Signature } from '../../../core/signature/signature.ts';
import { locate } from '../../workspace/finding/locate.ts';
import { analyse, type AnalysisFlags } from '../analyse.ts';
import { exitCodeAfter } from '../exit-codes.ts';
import { commandsNamed, originOf } from '../find-command.ts';
import { printGaps } from '../print/gaps.ts';
import { matrixLines } from '../print/matrix.ts';
import { styleFor } from '../print/style.ts';
import { printable } from '../print/text.ts';
import type { Terminal } from '../terminal.ts';

/** A name that several files define gets a matrix for each. */
export async function sets(path: string, name: string, flags: AnalysisFlags, terminal: Terminal): Promise<number> {
  const workspace = await analyse(locate(path), { ...flags, baseline: false }, terminal);
  printGaps(workspace, terminal);
  const style = styleFor(terminal.out, terminal.env);
  const targets = versionsOf(flags.target ?? workspace.settings.targets);
  const pages = commandsNamed(name, workspace).map((command) => {
    const { signature, note } = signatureFor(command, targets.at(-1) ?? NEWEST);
    const origin = printable(`(${originOf(command, workspace)}${note})`);
    const matrix = matrixLines(nameOf(command), signature, style, terminal.out.columns ?? 160);
    return [`${style.strong(printable(nameOf(command)))} ${style.faint(origin)}`, '', ...matrix, ''].join('\n');
  });
  terminal.out.write(pages.join('\n'));
  return exitCodeAfter(workspace);
}

function signatureFor(command: AnyCommand, version: number): { signature: Signature; note: string } {
  if (inProject(command) || !command.builtIn) return { signature: signatureOf(command), note: '' };
  const signature = command.on(version)?.signature;
  if (signature) return { signature, note: `, PowerShell ${version}` };
  const other = command.on(NEWEST) ? NEWEST : WINDOWS_POWERSHELL;
  return { signature: signatureOf(command), note: `, PowerShell ${other}; ${version} lacks it` };
}
