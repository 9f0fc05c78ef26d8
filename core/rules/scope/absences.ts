// Whether code that loads a file reckons with its not being there.
import type { ProjectFile } from '../../project/project.ts';
import type { Script } from '../../summary/script.ts';
import type { Block, Node, Try } from '../../syntax/tree.ts';
import { cached } from '../../text/groups.ts';
import type { Lines } from '../../text/lines.ts';
import type { Span } from '../../text/span.ts';
import { leaves, seemsToStop, workIn } from '../../values/control.ts';
import { tableSplattedBy } from '../../values/splatted-tables.ts';
import { testsIn } from '../shared/guards.ts';
import { isSoughtOrMade } from './path-uses.ts';

const SILENCED = /\b(?:ea|errora\w*)['"]?[\s:=]+['"]?(?:0|ignore|silently)/i;
const MAKES = /\b(?:out-file|(?:set|add)-content|(?:new|copy|move)-item|outfile|writeall\w+|download\w*)\b|[^-=]>/;
const LOOKS_OR_MAKES_IN_BATCH =
  /\b(?:exist|x?copy|robocopy|move|ren|rename|curl|wget|certutil|bitsadmin)\b|download|out-?file|>/;

/** A file keeps its `Lines` for as long as its text is the same. */
const tailsByFile = new WeakMap<Lines, Map<RegExp, string>>();

/** The script checks for the file, makes it, or shrugs off its absence. */
export function expectsAbsence(command: Node, leaf: string, script: Script): boolean {
  const { text } = script;
  const splat = command.kind === 'Command' ? tableSplattedBy(command) : undefined;
  if ([command, splat].some((node) => node && SILENCED.test(text.slice(node.start, node.end)))) return true;
  for (let node: Node | null = command; node; node = node.parent) {
    const parent: Node | null = node.parent;
    if (parent?.kind === 'Try' && parent.body === node && shrugsOff(parent)) return true;
    if (parent?.kind !== 'If') continue;
    const tests = parent.clauses.flatMap(({ condition }) => testsIn(condition, script));
    if (tests.some(({ start, end }) => /test-path|exists/i.test(text.slice(start, end)))) return true;
  }
  return isSoughtOrMade(command, leaf, script);
}

/** A line of the script writes a file of this name. */
export function seemsToMake(leaf: string, file: ProjectFile): boolean {
  return tailsAfter(MAKES, file).includes(leaf.toLowerCase());
}

/** A line checks for the file or makes it: by its name, or as the launch writes it. */
export function batchExpectsAbsence(launch: Span, leaf: string, file: ProjectFile): boolean {
  const written = /[^\s"'&]+/.exec(file.text.slice(launch.start, launch.end))?.[0] ?? leaf;
  const names = /^%.+(?:%|\.ps1)$/i.test(written) ? [leaf, written] : [leaf];
  return names.some((name) => tailsAfter(LOOKS_OR_MAKES_IN_BATCH, file).includes(name.toLowerCase()));
}

/** The lines that have the verb, from there on and in lower case. Comments are left out. */
function tailsAfter(verb: RegExp, { text, lines }: ProjectFile): string {
  return cached(
    cached(tailsByFile, lines, () => new Map<RegExp, string>()),
    verb,
    () =>
      (text.toLowerCase().match(/^(?![ \t@]*(?:rem\b|::|#)).+/gm) ?? [])
        .flatMap((line) => {
          const at = line.search(verb);
          return at < 0 ? [] : line.slice(at);
        })
        .join('\n'),
  );
}

/** A `catch` is empty, or is there for one statement and lets the script go on. */
function shrugsOff({ body, catches }: Try): boolean {
  const goesOn = (block: Block) => !leaves(block) && !block.statements.some(seemsToStop);
  return catches.some(
    ({ body: block }) => block.statements.length === 0 || (workIn(body).length === 1 && goesOn(block)),
  );
}
