import { parseTree, printParseErrorCode, type Node, type ParseError } from 'jsonc-parser';
import { Lines } from '../text/lines.ts';

/** Something wrong in a file that the user may edit. */
export interface Mistake {
  line: number;
  column: number;
  message: string;
}

const SYNTAX_ADVICE: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  CommaExpected: 'A comma is missing before this.',
  ColonExpected: 'A colon is missing before this.',
  ValueExpected: 'A value is missing here.',
  PropertyNameExpected: 'A key in double quotes belongs here.',
  CloseBraceExpected: 'A closing } is missing.',
  CloseBracketExpected: 'A closing ] is missing.',
  InvalidEscapeCharacter: 'A backslash starts an escape in JSON. Write paths with / or with \\\\.',
  InvalidUnicode: 'A backslash starts an escape in JSON. Write paths with / or with \\\\.',
  UnexpectedEndOfString: 'This string has no closing quote.',
  UnexpectedEndOfComment: 'This comment has no closing */.',
  InvalidSymbol: 'This is not JSON. Keys and text go in double quotes, and comments start with //.',
  EndOfFileExpected: 'Nothing may follow the closing }.',
};

/** JSON with comments and trailing commas, and the mistakes found in it so far. */
export class JsonDocument {
  readonly mistakes: Mistake[] = [];
  /** Undefined when the text is empty, or is not JSON. */
  readonly root: Node | undefined;
  readonly #text: string;
  readonly #lines: Lines;

  constructor(text: string) {
    this.#text = text;
    this.#lines = new Lines(text);
    const errors: ParseError[] = [];
    try {
      const root = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
      if (errors.length === 0) this.root = root;
    } catch {
      this.complain({ offset: 0 }, 'This is nested too deeply to read.');
    }
    // What follows the first error mostly echoes it.
    const [error] = errors;
    if (error) this.complain(error, SYNTAX_ADVICE[printParseErrorCode(error.error)] ?? 'This is not valid JSON.');
  }

  complain(at: { offset: number }, message: string): void {
    this.mistakes.push({ ...this.#lines.positionOf(at.offset), message });
  }

  sourceOf(node: Node): string {
    return this.#text.slice(node.offset, node.offset + node.length);
  }
}

export interface Property {
  name: string;
  key: Node;
  value: Node;
}

export function propertiesOf(object: Node): Property[] {
  return (object.children ?? []).flatMap(({ children: [key, value] = [] }) =>
    key && value ? [{ name: String(key.value), key, value }] : [],
  );
}

/** The same words for every format that Bindscope stores. */
export function fromNewerVersion(found: number, known: number): string {
  return `It is from a newer Bindscope: its format is version ${found}, and this one reads up to ${known}. Update Bindscope to use it.`;
}
