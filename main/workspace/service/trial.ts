// Try a call: how a call binds, whether it was typed or stands in the source.
import type { Location } from '../../../contract/location.ts';
import type {
  CallCompletions,
  CallTarget,
  ExplainedCall,
  SourceCall,
  TypedCall,
} from '../../../contract/views/calls.ts';
import { complete } from '../../../core/binding/complete.ts';
import { explain } from '../../../core/binding/explain.ts';
import type { Explanation } from '../../../core/binding/explanation.ts';
import { inProject, nameOf } from '../../../core/project/command.ts';
import type { Call, ProjectFile } from '../../../core/project/project.ts';
import { readCall } from '../../../core/project/typed-call.ts';
import { parse } from '../../../core/syntax/parse.ts';
import type { Place, Span } from '../../../core/text/span.ts';
import { sameName } from '../../../core/text/words.ts';
import { callAround } from './call-sites.ts';
import { commandById, declarationOf, idOf } from './command-ids.ts';
import { commandsLike } from './search.ts';
import { offsetIn, type Snapshot } from './snapshot.ts';

export function explainTyped(snapshot: Snapshot, typed: TypedCall): ExplainedCall {
  const { text } = typed;
  // A dash at the very end is a name that is about to be typed, not a mistake.
  const finished = text.replace(/ -$/, '');
  const read = readTyped(snapshot, { ...typed, text: finished });
  if (!read) return { text, explanation: null, syntaxProblems: [], target: null };
  return {
    text,
    explanation: explain(snapshot.project, read.call, finished),
    syntaxProblems: read.problems.map(({ start, end, message }) => ({ start, end, message })),
    target: targetOf(snapshot, read.call),
  };
}

export function explainAt(snapshot: Snapshot, at: Location): SourceCall | null {
  const file = snapshot.project.files.get(at.file);
  const call = file && callAround(file, offsetIn(file, at));
  return call ? explainInSource(snapshot, file, call) : null;
}

export function explainInSource(snapshot: Snapshot, file: ProjectFile, call: Call): SourceCall {
  const { start, end } = call.site;
  const source = file.text.slice(start, end);
  return {
    text: withNewlines(source),
    explanation: withinCall(explain(snapshot.project, call, file.text), source, start),
    syntaxProblems: [],
    target: targetOf(snapshot, call),
    at: snapshot.rangeOf({ file: file.path, start, end }),
  };
}

export function completeCall(snapshot: Snapshot, typed: TypedCall, offset: number): CallCompletions {
  const word = commandNameBefore(typed.text, offset);
  if (word !== undefined) {
    const options = commandsLike(snapshot, word).map(({ label, detail }) => ({
      text: label,
      kind: 'command' as const,
      detail,
    }));
    const rest = /^[\p{L}\p{N}_-]*/u.exec(typed.text.slice(offset))?.[0] ?? '';
    return { start: offset - word.length, end: offset + rest.length, options };
  }
  const read = readTyped(snapshot, typed);
  return read ? complete(snapshot.project, read.call, typed.text, offset) : { start: offset, end: offset, options: [] };
}

/** What has been typed of a command's name, if the offset is where one stands. */
function commandNameBefore(text: string, offset: number): string | undefined {
  let start = offset;
  while (start > 0 && /[\p{L}\p{N}_-]/u.test(text.charAt(start - 1))) start--;
  const word = text.slice(start, offset);
  // The parser tells the place, given a word that is neither empty nor a keyword, and an end to any open parentheses.
  const commands = parse(`${text.slice(0, start)}x${word}${text.slice(offset)})))`).nodes('Command');
  return commands.some(({ name }) => name.start === start) ? word : undefined;
}

/** Working out what is in sight at a place is slow, so it is done only where the folder's own answer will not do. */
function readTyped(snapshot: Snapshot, { text, at, commandId }: TypedCall): ReturnType<typeof readCall> {
  const { project } = snapshot;
  const read = readCall(project, text);
  const shown = commandById(snapshot, commandId);
  if (!read || ('command' in read.call.target && read.call.target.command === shown)) return read;
  const file = at && project.files.get(at.file);
  if (at && file) return readCall(project, text, pointAt(file.path, offsetIn(file, at)));
  // Several files may define the name. Inside its own body, it means the definition that is on show.
  const isNamesake = shown && inProject(shown) && sameName(read.call.site.name ?? '', shown.definition.name);
  return isNamesake ? readCall(project, text, pointAt(shown.file, shown.definition.end - 1)) : read;
}

function pointAt(file: string, offset: number): Place {
  return { file, start: offset, end: offset };
}

function targetOf(snapshot: Snapshot, { target }: Call): CallTarget | null {
  if (!('command' in target)) return null;
  const { command } = target;
  const assumed = target.kind === 'project' && target.assumed;
  return { id: idOf(command), name: nameOf(command), declared: declarationOf(snapshot, command), assumed };
}

/** Moves spans from the file into the call's own text. One that lies outside it, as a splatted key does, becomes empty. */
function withinCall(explanation: Explanation, source: string, origin: number): Explanation {
  const move = (offset: number) => withNewlines(source.slice(0, Math.max(0, offset - origin))).length;
  const moved = ({ start, end }: Span) => ({ start: move(start), end: move(end) });
  return {
    ...explanation,
    at: explanation.at && moved(explanation.at),
    bound: explanation.bound.map((bound) => ({ ...bound, at: moved(bound.at) })),
    steps: explanation.steps.map((step) => ({ ...step, at: step.at && moved(step.at) })),
  };
}

/** The window's editor has one kind of line end. */
function withNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
