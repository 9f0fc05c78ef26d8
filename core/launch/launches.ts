// Code that a file hands to another PowerShell, or to Invoke-Expression.
import { NEWEST, WINDOWS_POWERSHELL, type VersionRange } from '../binding/versions.ts';
import type { EmbeddedCode } from '../summary/embedded.ts';
import type { Script } from '../summary/script.ts';
import { spanOf } from '../text/span.ts';
import { launchesInBatch } from './batch.ts';
import { evaluatedBy } from './evaluated.ts';
import { TextReader } from './expression-text.ts';
import { fileCall } from './file-call.ts';
import type { Host, Launch } from './host.ts';
import { joinedWithSpaces, lettersFor, plainText, toPieces, type Letter, type Word } from './letters.ts';
import { pastedCode } from './pasted-code.ts';
import { launchesInScript } from './script-launches.ts';
import { sentFileCall, STARTS_RUNSPACE } from './sent-files.ts';

const VERSIONS: Record<Host | 'either', VersionRange> = {
  powershell: { min: WINDOWS_POWERSHELL, max: WINDOWS_POWERSHELL },
  pwsh: { min: 7, max: NEWEST },
  either: { min: WINDOWS_POWERSHELL, max: NEWEST, isPicked: true },
};

/** What a script has `powershell` or `pwsh` run. A script block passed to one is left out: it is in the tree already. */
export function readLaunches(script: Script): EmbeddedCode[] {
  return launchesInScript(script).flatMap(embed);
}

/** The scripts that a script runs as a job, or on another machine. */
export function readSentFiles(script: Script): EmbeddedCode[] {
  return script.outline.commandsNamed(...STARTS_RUNSPACE).flatMap((command) => {
    const code = sentFileCall(command, script);
    return code ? { origin: 'launch', at: spanOf(command), ...toPieces(code), versions: null } : [];
  });
}

/** What a .bat or .cmd file has PowerShell run. Its path gives `%~n0` a value. */
export function readBatch(text: string, path = ''): EmbeddedCode[] {
  return launchesInBatch(text, path).flatMap(embed);
}

/** What a script gives to Invoke-Expression, where enough of it is known. */
export function readStrings(script: Script): EmbeddedCode[] {
  const found: EmbeddedCode[] = [];
  for (const command of script.outline.commandsNamed('invoke-expression')) {
    const argument = evaluatedBy(command, script.variables);
    const code = argument && pastedCode(new TextReader(script).text(argument));
    if (code?.length) found.push({ origin: 'string', at: spanOf(command), ...toPieces(code), versions: null });
  }
  return found;
}

function embed(launch: Launch): EmbeddedCode[] {
  const code = codeOf(launch);
  if (!code?.length) return [];
  const versions = VERSIONS[launch.host ?? 'either'];
  // A script's own path has been joined to it.
  const directory = launch.mode === 'file' ? null : launch.directory;
  return [{ origin: 'launch', at: spanOf(launch.at), ...toPieces(code), versions, directory }];
}

function codeOf(launch: Launch): Letter[] | null {
  if (launch.mode === 'file') return fileCall(launch);
  if (launch.mode === 'encoded') return decoded(launch.words[0]);
  return pastedCode(joinedWithSpaces(launch.words.map((word) => word.letters)));
}

/** Base64 of UTF-16, with the low byte first. */
function decoded(word: Word): Letter[] | null {
  const base64 = plainText(word.letters);
  if (base64.length % 4 !== 0 || !/^[a-z\d+/]+={0,2}$/i.test(base64)) return null;
  const bytes = atob(base64);
  let code = '';
  for (let at = 0; at + 1 < bytes.length; at += 2)
    code += String.fromCharCode(bytes.charCodeAt(at) + bytes.charCodeAt(at + 1) * 256);
  return lettersFor(code, word);
}
