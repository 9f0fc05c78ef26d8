import { explain } from '../../../core/binding/explain.ts';
import { nameOf } from '../../../core/project/command.ts';
import { readCall } from '../../../core/project/typed-call.ts';
import { parse } from '../../../core/syntax/parse.ts';
import { abridge } from '../../../core/text/words.ts';
import { InputError } from '../../system/errors.ts';
import { locate } from '../../workspace/finding/locate.ts';
import { analyse, type AnalysisFlags } from '../analyse.ts';
import { exitCodeAfter } from '../exit-codes.ts';
import { endOfFocus, originOf } from '../find-command.ts';
import { explanationLines } from '../print/explanation.ts';
import { printGaps } from '../print/gaps.ts';
import { styleFor } from '../print/style.ts';
import { printable } from '../print/text.ts';
import type { Terminal } from '../terminal.ts';

/** It has done its job whether or not the call binds, so either way it exits 0. */
export async function explainCall(
  path: string,
  text: string,
  flags: AnalysisFlags,
  terminal: Terminal,
): Promise<number> {
  const [problem] = parse(text).problems;
  if (problem) throw new InputError(`PowerShell can't read that call. ${problem.message}`);
  const workspace = await analyse(locate(path), { ...flags, baseline: false }, terminal);
  printGaps(workspace, terminal);
  const typed = readCall(workspace.project, text, endOfFocus(workspace));
  if (!typed) throw new InputError(`"${abridge(text, 80)}" is not a call. Write one as in 'Get-Item -Path a.txt'.`);

  const style = styleFor(terminal.out, terminal.env);
  const { target } = typed.call;
  const explanation = explain(workspace.project, typed.call, text);
  const callee = 'command' in target && `${nameOf(target.command)} (${originOf(target.command, workspace)})`;
  const lines = [
    style.strong(printable(text)),
    ...(callee ? [style.faint(printable(`calls ${callee}, on PowerShell ${explanation.version}`))] : []),
    ...explanationLines(explanation, text, style),
  ];
  terminal.out.write(`${lines.join('\n')}\n`);
  return exitCodeAfter(workspace);
}
