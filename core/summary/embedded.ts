import type { VersionRange } from '../binding/versions.ts';
import type { Letter } from '../launch/letters.ts';
import type { Expression, ParsedFile } from '../syntax/tree.ts';
import type { Span } from '../text/span.ts';

/** Code that stands in a file as something else: a help example, a string, or a line that starts PowerShell. */
export interface EmbeddedCode {
  origin: 'example' | 'string' | 'launch';
  /** The example, call or line that holds it. */
  at: Span;
  /**
   * Joined, they are PowerShell. In it, `$PSScriptRoot` is the holding file's folder, `${outer:N}` is `outer[N]` turned
   * into text, and any other `${outer:…}` or `@outer:…` is unknown.
   */
  pieces: Piece[];
  outer: Expression[];
  /** The versions of PowerShell that run it, where its launcher decides that. */
  versions: VersionRange | null;
  /** The current directory that it starts in, where its launcher changes that. */
  directory?: readonly Letter[] | null;
  /** The code's tree, if finding it took parsing it. */
  parsed?: ParsedFile | undefined;
}

/** Its span is where it came from. When the lengths are equal, offsets map one to one. */
export interface Piece extends Span {
  code: string;
}
