import { plainText } from '../../launch/letters.ts';
import type { Rule } from '../rule.ts';
import { onEachLaunch } from './each-launch.ts';

/** In code, `\"` is the usual way to write a quote, so only one that ends a path is suspect. */
const PATH_BEFORE_QUOTE = /^(-\w+:)?([a-z]:|\\\\|\.{1,2}[\\"]|\ufffc)[^"]*"/i;

const SCRIPT = 'param($Folder, $Days)\n"$Folder $Days"';
const example = (folder: string) => ({
  'tidy.cmd': `powershell -File "%~dp0tidy.ps1" -Folder "${folder}" -Days 30`,
  'tidy.ps1': SCRIPT,
});

export const backslashEscapesQuote: Rule = {
  id: 'backslash-escapes-quote',
  severity: 'warning',
  help: {
    what: 'A quoted argument on a Windows command line ends in a backslash, as `"%~dp0"` always does.',
    why: 'There `\\"` means a literal quote. The argument loses its backslash, gains a quote, and swallows the arguments after it.',
    bad: example('C:\\Old logs\\'),
    good: example('C:\\Old logs'),
  },
  ...onEachLaunch(({ mode, words }) => {
    const word = words.find(
      ({ lostQuote, letters }) => lostQuote && (mode === 'file' || PATH_BEFORE_QUOTE.test(plainText(letters))),
    );
    if (!word?.lostQuote) return undefined;
    const message =
      'The backslash at the end of this path escapes the closing quote, so the argument runs on to the next quote or the end of the line. ' +
      'Leave the backslash out, or put a dot or a second backslash after it.';
    return { at: word.lostQuote, message };
  }),
};
