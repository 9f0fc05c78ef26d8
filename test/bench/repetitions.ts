// Ways to make an example longer by saying some of it again and again.
import { parse } from '../../core/syntax/parse.ts';
import type { Node } from '../../core/syntax/tree.ts';
import { forEachChild } from '../../core/syntax/walk.ts';
import type { Span } from '../../core/text/span.ts';
import type { Folder } from '../fuzz/invariants.ts';
import { pick, type Random } from '../fuzz/random.ts';

export interface Repetition {
  description: string;
  withCopies(count: number): Folder;
}

const WRAPPINGS = {
  'one after the other': (text) => text,
  'each in a function': (text, copy) => `function Start-Copy${copy} {\n${text}\n}\nStart-Copy${copy}`,
};
const SEPARATORS = ['', ' ', ',', ';', '|', '+', ' -and '];
const LONGEST_PIECE = 80;
const PIECES_TRIED = 20;

export function repeatedScripts(example: Folder): Repetition[] {
  return Object.entries(WRAPPINGS).map(([name, wrap]) => ({
    description: `copies ${name}`,
    withCopies: (count) =>
      Object.fromEntries(
        Object.entries(example).map(([path, text]) => {
          if (/\.ps1$/.test(path)) return [path, copiesOf(count, (copy) => wrap(text, copy), '\n')];
          return [path, /\.(?:psm1|bat|cmd)$/.test(path) ? copiesOf(count, () => text, '\n') : text];
        }),
      ),
  }));
}

/** An argument, an attribute, an entry or any other node is repeated where it stands. */
export function repeatedNodes(example: Folder, random: Random): Repetition[] {
  return Object.entries(example).flatMap(([path, text]) => {
    const pieces = /\.ps[md]?1$/.test(path) ? piecesIn(parse(text).root) : [];
    return Array.from({ length: Math.min(PIECES_TRIED, pieces.length) }).flatMap(() => {
      const { start, end } = pick(pieces, random);
      const [piece, separator, areNumbered] = [text.slice(start, end), pick(SEPARATORS, random), random(2) === 0];
      const copyOf = (copy) => (areNumbered ? piece.replace(/[a-z]\w*(?=\W*(?:=|$))/i, `$&${copy}`) : piece);
      const textWith = (count) =>
        text.slice(0, start) + copiesOf(count, copyOf, separator) + separator + text.slice(start);
      if (parse(textWith(2)).problems.length > 0) return [];
      return {
        description: `${areNumbered ? 'numbered ' : ''}copies of ${JSON.stringify(piece + separator)}`,
        withCopies: (count) => ({ ...example, [path]: textWith(count) }),
      };
    });
  });
}

/** Each short node, alone and with its next sibling. */
function piecesIn(parent: Node): Span[] {
  const children: Node[] = [];
  forEachChild(parent, (child) => void children.push(child));
  return children.flatMap((first, index) => [
    ...children
      .slice(index, index + 2)
      .filter(({ end }) => end > first.start && end - first.start <= LONGEST_PIECE)
      .map(({ end }) => ({ start: first.start, end })),
    ...piecesIn(first),
  ]);
}

function copiesOf(count: number, copyOf: (copy: number) => string, separator: string): string {
  return Array.from({ length: count }, (_, copy) => copyOf(copy)).join(separator);
}
