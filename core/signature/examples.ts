// Tells the code in a help example from its prose and its output. Whatever is in doubt is left out.
import type { EmbeddedCode, Piece } from '../summary/embedded.ts';
import { parse } from '../syntax/parse.ts';
import type { Command, Node, ParsedFile } from '../syntax/tree.ts';
import type { HelpLine } from './help-sections.ts';
import { literalText } from './nodes.ts';

/** A line and those that continue it. */
interface Passage {
  lines: [HelpLine, ...HelpLine[]];
  code: string;
  /** It follows a prompt, or opens the example. */
  expected: boolean;
  /** Kept once it has been parsed. */
  parsed: ParsedFile | undefined;
}

const PROMPT =
  /^\s*(?:\[[\w.@-]+\]: ?)?(?:PS(?: ?[A-Z]:[^>]{0,80}| [/~\\.][^>]{0,80}| )?>|[A-Z]:\\[^>|]{0,80}>|>+)\s*|^\s*/i;
const MOST_LINES = 200;
const PROSE_WORD =
  /^(?:is|are|was|will|would|can|may|must|should|does|has|then|also|now|only|and|or|with|without|to|the|a|an|this|that|which|when|returns|gets|uses|cmdlet|command|function)$/i;

export function callsInExample(lines: readonly HelpLine[], commandName: string): EmbeddedCode[] {
  const name = commandName.toLowerCase();
  const passages = passagesOf(lines);
  const calls = new Set(passages.filter((passage) => isCallOf(passage, name)));
  const [first] = calls;
  if (!first) return [];

  const splatted = [...calls].flatMap(({ code }) => code.match(/(?<=\s@)\w+/g) ?? []);
  const setUp = new Set(splatted.length > 0 ? splatSetUp(passages, splatted, calls) : []);
  const kept = passages.filter((passage) => calls.has(passage) || setUp.has(passage));
  const pieces = kept.flatMap((passage) => passage.lines.flatMap(piecesOf));
  const at = { start: pieces[0]?.start ?? first.lines[0].start, end: pieces.at(-1)?.end ?? first.lines[0].start };
  const parsed = kept.length === 1 ? first.parsed : undefined;
  return [{ origin: 'example', at, pieces, outer: [], versions: null, parsed }];
}

function piecesOf({ start, text }: HelpLine): Piece[] {
  const end = start + text.length;
  return [
    { start, end, code: text },
    { start: end, end, code: '\n' },
  ];
}

/** The statements that build the splats. If one can't be read, none is kept, so that the splats are unknown. */
function splatSetUp(passages: readonly Passage[], variables: readonly string[], calls: Set<Passage>): Passage[] {
  const keys = new Set(variables.map((name) => `$${name.toLowerCase()}`));
  const mentions = passages.filter(
    (passage) =>
      !calls.has(passage) &&
      passage.code
        .toLowerCase()
        .match(/\$\w+/g)
        ?.some((key) => keys.has(key)),
  );
  const code = mentions.filter((passage) => /^[$[]|[{=]/.test(passage.code));
  const isReadable = (passage: Passage) => {
    const { problems, nodes } = parse(passage.code);
    return problems.length === 0 && nodes('Command').length === 0;
  };
  return code.every(isReadable) ? code : [];
}

function passagesOf(lines: readonly HelpLine[]): Passage[] {
  const passages: Passage[] = [];
  let open: Passage | undefined;
  let depth = 0;
  // The last character of the open passage, comments aside.
  let ending = '';
  for (const written of lines) {
    const prompt = PROMPT.exec(written.text)?.[0] ?? '';
    const line = { start: written.start + prompt.length, text: written.text.slice(prompt.length) };
    const startsAfresh = /[a-z]/i.test(prompt) && !/[`|]/.test(ending);
    // People wrap a long call without a backtick, or start the next line with the pipe.
    const wraps = /^(?:-[a-z]|\|)/i.test(line.text) && open !== undefined;
    const continues = depth > 0 || (line.text !== '' && /[`|,]/.test(ending));
    if (open && (wraps || continues) && !startsAfresh && open.lines.length < MOST_LINES) {
      open.lines.push(line);
      open.code += `\n${line.text}`;
    } else if (line.text) {
      open = {
        lines: [line],
        code: line.text,
        expected: prompt.includes('>') || passages.length === 0,
        parsed: undefined,
      };
      passages.push(open);
      depth = 0;
      ending = '';
    } else {
      open = undefined;
    }
    ending = line.text ? (withoutComment(line.text).at(-1) ?? ending) : '';
    depth += bracketBalance(line.text);
  }
  return passages;
}

function withoutComment(line: string): string {
  return line.includes('#') ? line.replace(/('[^']*'|"[^"]*")|(?<!\S)#.*/g, '$1').trimEnd() : line;
}

function bracketBalance(line: string): number {
  if (!/[(){}@]/.test(line)) return 0;
  let balance = 0;
  for (const token of line.match(/'[^']*'|"[^"]*"|#.*|@['"]$|^['"]@|[(){}]/g) ?? []) {
    if (/^(?:[({]|@['"])$/.test(token)) balance++;
    else if (/^(?:[)}]|['"]@)$/.test(token)) balance--;
  }
  return balance;
}

function isCallOf(passage: Passage, name: string): boolean {
  const { code, expected } = passage;
  const lowerCase = code.toLowerCase();
  // Between backticks, it is quoted in a remark.
  if (!lowerCase.includes(name) || code.startsWith('`')) return false;
  if (lowerCase.startsWith(name) && isPlainCall(code.slice(name.length))) return true;
  const { problems, nodes } = (passage.parsed = parse(code));
  if (problems.length > 0) return false;
  const commands = nodes('Command');
  const own = commands.filter((command) => calledName(command) === name);
  if (own.length === 0 || commands.some((command) => readsAsProse(command, own.includes(command), expected)))
    return false;
  // In the remarks, a name alone on a line is a heading or a link.
  return expected || /[\s|=]/.test(code);
}

/** Most examples are names with simple values, which is quicker to see than to parse. */
function isPlainCall(argumentText: string): boolean {
  const rest = argumentText.replace(
    / -[a-z]\w*(?::\$\w+| (?:\$?\w(?:[\w\\:.-]*\w)?|'[\w \\:.-]*'|"[\w \\:.-]*"))?/gi,
    '',
  );
  return rest === '' && argumentText !== '';
}

function calledName({ name }: Command): string | undefined {
  return literalText(name)?.split(/[\\/]/).at(-1)?.toLowerCase();
}

function readsAsProse({ name, elements }: Command, isOwn: boolean, expected: boolean): boolean {
  const bareWord = (node: Node | undefined) => (node?.kind === 'String' && node.quoting === 'bare' ? node.value : '');
  const word = bareWord(name);
  if (word.startsWith('-') || (!isOwn && PROSE_WORD.test(word))) return true;

  // Placeholders, as in a syntax line.
  if (elements.some((element) => /^(?:\[-|\.\.\.$|…$|-$)/.test(bareWord(element)))) return true;
  const loose = elements.filter((_, index) => elements[index - 1]?.kind !== 'CommandParameter').map(bareWord);
  const words = loose.filter((text) => /^[a-z]+[.,:]?$/i.test(text));
  if (words.some((text) => /[.,:]$/.test(text))) return true;
  if (PROSE_WORD.test(bareWord(elements[0])) && elements.length > 1) return true;
  const plain = words.filter((text) => PROSE_WORD.test(text)).length;
  return expected ? words.length >= 3 && plain > 0 : words.length >= 2 || plain > 0;
}
