import { COLON, endsParameterName } from './characters.ts';
import type { Scanner } from './scanner.ts';

const WORKFLOW_FLAGS = ['Parallel', 'ThrottleLimit'];

/** Reads from the dash of a keyword's flag, such as `switch -Regex`, and gives it in lower case. Any prefix will do. */
export function readFlag(s: Scanner, keyword: string, flags: readonly string[]): string {
  const start = s.position;
  s.position = s.lettersEnd(start + 1);
  const written = s.text.slice(start + 1, s.position).toLowerCase();
  const flag = flags.find((name) => written !== '' && name.toLowerCase().startsWith(written));
  if (!flag || !endsParameterName(s.peek())) {
    s.fail(`'${keyword}' has no such option. It takes -${flags.join(', -')}.`, start, s.wordEnd(start));
  }
  if (WORKFLOW_FLAGS.includes(flag) && s.dialect !== 'workflow') {
    const remedy = 'In PowerShell 7, pipe to ForEach-Object -Parallel.';
    s.report(`'${keyword} -${flag}' works only in a workflow. ${remedy}`, start, s.position);
  }
  s.take(COLON);
  return flag.toLowerCase();
}
