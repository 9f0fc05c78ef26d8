// Whether code that loads a file reckons with its not being there.
import type { Script } from '../../summary/script.ts';
import type { Block, Node, Try } from '../../syntax/tree.ts';
import type { Span } from '../../text/span.ts';
import { leaves, seemsToStop } from '../../values/control.ts';

const LOOKS_OR_MAKES =
  /test-path|exists|get-item\b|curl|wget|bitstransfer|out-file|set-content|add-content|new-item|copy-item|move-item|outfile|writeall|download|expand-archive|[^-=]>/i;
const LOOKS_OR_MAKES_IN_BATCH =
  /\b(?:exist|x?copy|robocopy|move|ren|rename|curl|wget|certutil|bitsadmin)\b|download|out-?file|>/;

/** The script checks for the file, makes it, or shrugs off its absence. */
export function expectsAbsence(command: Node, leaf: string, { text }: Script): boolean {
  const own = text.slice(command.start, command.end);
  if (/-(?:ea|errora\w*)[\s:]+['"]?(?:0|ignore|silently)/i.test(own)) return true;
  for (let node: Node | null = command; node; node = node.parent) {
    const parent: Node | null = node.parent;
    if (parent?.kind === 'Try' && parent.body === node && shrugsOff(parent)) return true;
    if (parent?.kind !== 'If') continue;
    if (parent.clauses.some(({ condition }) => /test-path|exists/i.test(text.slice(condition.start, condition.end))))
      return true;
  }
  const variable = /\$(?!psscriptroot)\w+(?=["')\s]*(?:\s-|$))/i.exec(own)?.[0].toLowerCase();
  const others = (text.slice(0, command.start) + text.slice(command.end)).toLowerCase().split(/[\r\n]+/);
  return others.some(
    (line) => (line.includes(leaf.toLowerCase()) || (variable && line.includes(variable))) && LOOKS_OR_MAKES.test(line),
  );
}

/** Another line checks for the file or makes it: by its name, as the launch writes it, or by a variable that holds it. */
export function batchExpectsAbsence(launch: Span, leaf: string, text: string): boolean {
  const written = /[^\s"'&]+/.exec(text.slice(launch.start, launch.end))?.[0] ?? leaf;
  const spellings = [leaf, ...(/^%.+(?:%|\.ps1)$/i.test(written) ? [written] : [])].map((name) => name.toLowerCase());
  const others = `${text.slice(0, launch.start)}\n${text.slice(launch.end)}`.toLowerCase().split(/[\r\n]+/);
  return others.some((line) => {
    const verb = /^[\s@]*(?:rem\b|::)/.test(line) ? -1 : line.search(LOOKS_OR_MAKES_IN_BATCH);
    return verb >= 0 && spellings.some((name) => line.includes(name, verb));
  });
}

/** A `catch` is empty, or is there for one statement and lets the script go on. */
function shrugsOff({ body, catches }: Try): boolean {
  const goesOn = (block: Block) => !leaves(block) && !block.statements.some(seemsToStop);
  return catches.some(
    ({ body: block }) => block.statements.length === 0 || (body.statements.length === 1 && goesOn(block)),
  );
}
