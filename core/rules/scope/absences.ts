// Whether code that loads a file reckons with its not being there.
import type { Script } from '../../summary/script.ts';
import type { Block, Node, Try } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { leaves, seemsToStop } from '../../values/control.ts';
import { isSoughtOrMade } from './path-uses.ts';

const MAKES = /\b(?:out-file|(?:set|add)-content|(?:new|copy|move)-item|outfile|writeall\w+|download\w*)\b|[^-=]>/;
const LOOKS_OR_MAKES_IN_BATCH =
  /\b(?:exist|x?copy|robocopy|move|ren|rename|curl|wget|certutil|bitsadmin)\b|download|out-?file|>/;

/** The script checks for the file, makes it, or shrugs off its absence. */
export function expectsAbsence(command: Node, leaf: string, script: Script): boolean {
  const { text } = script;
  const own = text.slice(command.start, command.end);
  if (/-(?:ea|errora\w*)[\s:]+['"]?(?:0|ignore|silently)/i.test(own)) return true;
  for (let node: Node | null = command; node; node = node.parent) {
    const parent: Node | null = node.parent;
    if (parent?.kind === 'Try' && parent.body === node && shrugsOff(parent)) return true;
    if (parent?.kind !== 'If') continue;
    if (parent.clauses.some(({ condition }) => /test-path|exists/i.test(text.slice(condition.start, condition.end))))
      return true;
  }
  return isSoughtOrMade(command, leaf, script);
}

/** Whether a line of a script writes a file of this name. */
export function seemsToMake(leaf: string, text: string): boolean {
  return hasAfter(MAKES, [leaf], text);
}

/** Another line checks for the file or makes it: by its name, as the launch writes it, or by a variable that holds it. */
export function batchExpectsAbsence(launch: Span, leaf: string, text: string): boolean {
  const written = /[^\s"'&]+/.exec(text.slice(launch.start, launch.end))?.[0] ?? leaf;
  const names = /^%.+(?:%|\.ps1)$/i.test(written) ? [leaf, written] : [leaf];
  return hasAfter(LOOKS_OR_MAKES_IN_BATCH, names, `${text.slice(0, launch.start)}\n${text.slice(launch.end)}`);
}

/** Some line, other than a comment, has one of the names after the verb. */
function hasAfter(verb: RegExp, names: readonly string[], text: string): boolean {
  const wanted = names.map((name) => name.toLowerCase());
  return text
    .toLowerCase()
    .split(/[\r\n]+/)
    .some((line) => {
      const at =
        wanted.some((name) => line.includes(name)) && !/^[\s@]*(?:rem\b|::|#)/.test(line) ? line.search(verb) : -1;
      return at >= 0 && wanted.some((name) => line.includes(name, at));
    });
}

/** A `catch` is empty, or is there for one statement and lets the script go on. */
function shrugsOff({ body, catches }: Try): boolean {
  const goesOn = (block: Block) => !leaves(block) && !block.statements.some(seemsToStop);
  return catches.some(
    ({ body: block }) => block.statements.length === 0 || (body.statements.length === 1 && goesOn(block)),
  );
}
