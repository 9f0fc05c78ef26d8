// Enough of PowerShell's grammar to colour it. Only strings and comments can span lines, so a quick pass finds those, and
// the rest is read just where it is in view. CodeMirror's own grammar reads every token from the top of the file, in
// idle time, so a place far down stays grey for a while.

export type TokenKind = 'comment' | 'string' | 'variable' | 'type' | 'parameter' | 'keyword' | 'number';

export interface Token {
  kind: TokenKind;
  from: number;
  to: number;
}

const KEYWORDS =
  'begin|break|catch|class|clean|continue|data|do|dynamicparam|else|elseif|end|enum|exit|filter|finally|for|foreach|' +
  'function|hidden|if|in|param|process|return|static|switch|throw|trap|try|until|using|while';
const NAME = /[\p{L}\d_]+(?::[\p{L}\d_]+)?/u.source;
const VARIABLE = String.raw`\$(?:\{[^}\n]{0,200}\}|${NAME}|[$?^])`;
const SPLAT = String.raw`(?<![\w.])@${NAME}`;
const CODE = anyOf(
  new RegExp(`(?<variable>${VARIABLE}|${SPLAT})`, 'u'),
  /(?<type>(?<=\[)[a-z][\w.]*)/,
  /(?<parameter>(?<![^\s(])-[a-z_]\w*:?)/,
  new RegExp(`(?<keyword>(?:${KEYWORDS})(?![\\w.\\\\/-]))`),
  /(?<number>(?:0x[\da-f]+|\d+(?:\.\d+)?)(?:[kmgtp]b)?(?!\w))/,
  // Any other word is passed over whole, so that nothing is found inside it.
  /`.|(?<!\.)\.\w+|[\p{L}\d_][\p{L}\d_\\/-]*/u,
);
const EXPANSIONS = anyOf(/`./, new RegExp(`(?<variable>${VARIABLE})`, 'u'));

const QUOTED = anyOf(
  /`[^]|\$\{[^}\n]{0,200}\}/,
  /(?<comment><#[^]*?(?:#>|$)|#(?<![^\s;(){}|,&='"\]]#).*)/,
  /(?<verbatim>@['‘-‛][ \t]*\n(?:[^]*?\n)??(?:['‘-‛]@|[^\n]*$)|['‘-‛][^'‘-‛]*.?)/,
  /(?<here>@["“-„][ \t]*\n(?:[^]*?\n)??(?:["“-„]@|[^\n]*$))/,
  /(?<opening>["“-„])/,
);
const IN_STRING = anyOf(/`[^]|(?<close>["“-„])|(?<code>\$\()/);
const IN_SUBEXPRESSION = anyOf(/`[^]|'[^'\n]*'|(?<close>\))|(?<code>\()|(?<string>["“-„])/);

interface Quoted extends Token {
  expands: boolean;
}

/** The tokens that touch a stretch of the text. A string comes before the variables that are in it. */
export function tokensIn(text: string, from: number, to: number): Token[] {
  const tokens: Token[] = [];
  const read = (pattern: RegExp, start: number, end: number) => {
    for (const { 0: word, index, groups = {} } of text.slice(start, end).matchAll(pattern)) {
      const kind = Object.keys(groups).find((name) => groups[name]) as TokenKind | undefined;
      if (kind) tokens.push({ kind, from: start + index, to: start + index + word.length });
    }
  };
  let codeStart = from;
  for (const { expands, ...quoted } of quotedParts(text, to)) {
    if (quoted.to <= from) continue;
    read(CODE, codeStart, quoted.from);
    tokens.push(quoted);
    if (expands) read(EXPANSIONS, Math.max(from, quoted.from), Math.min(to, quoted.to));
    codeStart = quoted.to;
  }
  read(CODE, codeStart, to);
  return tokens;
}

/** The strings and comments that start before `end`. A doubled quote is taken for the start of a second string. */
function* quotedParts(text: string, end: number): Generator<Quoted> {
  for (let match = next(QUOTED, text, 0); match && match.index < end;) {
    const { comment, verbatim, here, opening } = match.groups ?? {};
    const from = match.index;
    const to = opening ? endOfString(text, from + 1) : from + match[0].length;
    if (comment) yield { kind: 'comment', from, to, expands: false };
    else if (verbatim || here || opening) yield { kind: 'string', from, to, expands: !verbatim };
    match = next(QUOTED, text, to);
  }
}

/** A string in double quotes may hold code, which may hold strings. */
function endOfString(text: string, start: number): number {
  const open = [IN_STRING];
  let offset = start;
  for (let context; (context = open.at(-1));) {
    const match = next(context, text, offset);
    if (!match) return text.length;
    offset = match.index + match[0].length;
    if (match.groups?.close) open.pop();
    else if (match.groups?.code) open.push(IN_SUBEXPRESSION);
    else if (match.groups?.string) open.push(IN_STRING);
  }
  return offset;
}

function next(pattern: RegExp, text: string, from: number): RegExpExecArray | null {
  pattern.lastIndex = from;
  return pattern.exec(text);
}

function anyOf(...patterns: RegExp[]): RegExp {
  const needsUnicode = patterns.some(({ unicode }) => unicode);
  return new RegExp(patterns.map(({ source }) => source).join('|'), needsUnicode ? 'giu' : 'g');
}
