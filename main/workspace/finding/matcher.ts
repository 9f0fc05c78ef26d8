import ignore, { type Ignore } from 'ignore';
import { append, cached } from '../../../core/text/groups.ts';

/** True to leave out, false to keep, undefined when no pattern matches. */
export type Verdict = boolean | undefined;

const PIECE_LENGTH = 3;
/** With more, a matcher of their own would cost more to make than it saves. */
const MOST_CANDIDATES = 32;

/** Matches as Git does. Trying a pattern is slow and few concern any one path, so those are found by their plain text. */
export class Matcher {
  readonly #patterns: readonly string[];
  /** Each under the least used piece of its clue, or under '' if that is too short to have one. */
  readonly #byPiece = new Map<string, { order: number; pattern: string; clue: string }[]>();
  /** By the patterns that each holds. */
  readonly #partial = new Map<string, Ignore>();
  #whole: Ignore | undefined;

  constructor(lines: readonly string[]) {
    this.#patterns = lines.filter((line) => line !== '' && !line.startsWith('#'));
    const usesOf = (piece: string) => this.#byPiece.get(piece)?.length ?? 0;
    this.#patterns.forEach((pattern, order) => {
      const clue = clueOf(pattern);
      const [piece = ''] = piecesOf(clue).sort((a, b) => usesOf(a) - usesOf(b));
      append(this.#byPiece, piece, { order, pattern, clue });
    });
  }

  /** A folder's path ends with `/`. */
  verdictOn(path: string): Verdict {
    const text = path.toLowerCase();
    const candidates = ['', ...new Set(piecesOf(text))]
      .flatMap((piece) => this.#byPiece.get(piece)?.filter(({ clue }) => text.includes(clue)) ?? [])
      .sort((a, b) => a.order - b.order)
      .map(({ pattern }) => pattern);
    if (candidates.length === 0) return undefined;
    const matcher =
      candidates.length > MOST_CANDIDATES
        ? (this.#whole ??= matcherOf(this.#patterns))
        : cached(this.#partial, candidates.join('\n'), () => matcherOf(candidates));
    const { ignored, unignored } = matcher.test(path);
    return ignored || unignored ? ignored : undefined;
  }
}

function matcherOf(patterns: readonly string[]): Ignore {
  return ignore({ allowRelativePaths: true }).add(patterns);
}

function piecesOf(text: string): string[] {
  const pieces: string[] = [];
  for (let end = PIECE_LENGTH; end <= text.length; end++) pieces.push(text.slice(end - PIECE_LENGTH, end));
  return pieces;
}

/** The longest text, in lower case, that is in every path that the pattern matches. */
function clueOf(pattern: string): string {
  const plain = pattern.replace(/\[.*\]|\[.*|\\./gs, '*').match(/[\w.-]+/g) ?? [];
  return plain.reduce((longest, run) => (run.length > longest.length ? run : longest), '').toLowerCase();
}
