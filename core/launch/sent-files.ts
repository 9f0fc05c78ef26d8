// Scripts that are run in another runspace by their path, as with `Start-Job -FilePath`.
import type { Script } from '../summary/script.ts';
import type { Command, Expression } from '../syntax/tree.ts';
import { commaItems } from '../syntax/walk.ts';
import { given, type Shape } from '../values/well-known.ts';
import { TextReader } from './expression-text.ts';
import { callOf } from './file-call.ts';
import { joinedWithSpaces, wordOf, type Letter } from './letters.ts';
import { unknownArguments, unknownValue } from './quoting.ts';

export const STARTS_RUNSPACE = ['invoke-command', 'start-job', 'start-threadjob'];
export const RUNSPACE_STARTER: Shape = {
  positional: ['scriptblock'],
  named: ['argumentlist', 'args', 'filepath', 'inputobject', 'initializationscript'],
  switches: ['asjob', 'nonewscope', 'usessl', 'hidecomputername', 'runas32'],
};

/** The call that binds as the script's arguments do. Null if the command is given no script. */
export function sentFileCall(command: Command, script: Script): Letter[] | null {
  const { values, splatted } = given(command, RUNSPACE_STARTER);
  const path = values.get('filepath');
  const call = path && callOf(wordOf(new TextReader(script).text(path), path, true), null);
  if (!call) return null;
  const list = values.get('argumentlist') ?? values.get('args');
  const getsInput = values.has('inputobject') || (command.parent?.start ?? command.start) < command.start;
  if (splatted || getsInput || (list && !isCounted(list)))
    return joinedWithSpaces([call, unknownArguments(list ?? path)]);
  return joinedWithSpaces([call, ...(list ? commaItems(list).map(unknownValue) : [])]);
}

/** Any other value may be an array, whose items are the arguments. */
function isCounted({ kind }: Expression): boolean {
  return kind === 'ArrayLiteral' || kind === 'String' || kind === 'ExpandableString' || kind === 'Number';
}
