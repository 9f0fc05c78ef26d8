import { isAscii, isUtf8 } from 'node:buffer';
import { fromWindows1252 } from '../../core/text/windows-1252.ts';
import { decodeNonLatin, type CodePage } from './code-pages.ts';

type Encoding = 'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be' | 'windows-1252';

export interface Decoded {
  /** Without a byte-order mark. */
  text: string;
  encoding: Encoding | CodePage;
}

/** The longer of two marks that start alike comes first. */
const MARKS: [Encoding, number[]][] = [
  ['utf-8-bom', [0xef, 0xbb, 0xbf]],
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];

const SAMPLE_LENGTH = 2048;
// eslint-disable-next-line no-control-regex
const CONTROL = /[\0-\x06\x0e-\x19\x1c-\x1f]/g;

/** Reads text as Windows and its editors save it. Undefined when the bytes are not text. */
export function decode(bytes: Buffer): Decoded | undefined {
  const mark = MARKS.find(([, start]) => start.every((byte, index) => bytes[index] === byte));
  const guess = mark?.[0] ?? guessEncoding(bytes);
  const { text, encoding } = (guess === 'windows-1252' ? decodeNonLatin(bytes) : undefined) ?? {
    text: toText(bytes.subarray(mark?.[1].length ?? 0), guess),
    encoding: guess,
  };
  if (looksBinary(text)) return undefined;
  // A tool that adds a mark to a marked file leaves a second one, and DOS tools end a file with Ctrl+Z.
  let start = 0;
  let end = text.length;
  while (text.charCodeAt(start) === 0xfeff) start++;
  while (text.charCodeAt(end - 1) === 0x1a || text.charCodeAt(end - 1) === 0) end--;
  return { text: text.slice(start, end), encoding };
}

/** For saving a file as it was found. What is not one of Windows' two marked forms becomes plain UTF-8. */
export function encode({ text, encoding }: Decoded): Buffer {
  if (encoding === 'utf-8-bom') return Buffer.from(`\ufeff${text}`);
  if (encoding !== 'utf-16le' && encoding !== 'utf-16be') return Buffer.from(text);
  const bytes = Buffer.from(`\ufeff${text}`, 'utf16le');
  return encoding === 'utf-16le' ? bytes : bytes.swap16();
}

function guessEncoding(bytes: Buffer): Encoding {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (sample.includes(0)) {
    // Scripts are mostly ASCII, so in UTF-16 nearly every zero falls on the same side of a pair.
    let even = 0;
    let odd = 0;
    for (let index = 0; index + 1 < sample.length; index += 2) {
      if (sample[index] === 0) even++;
      if (sample[index + 1] === 0) odd++;
    }
    if (odd * 8 > sample.length && odd > even * 8) return 'utf-16le';
    if (even * 8 > sample.length && even > odd * 8) return 'utf-16be';
  }
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

function toText(bytes: Buffer, encoding: Encoding): string {
  switch (encoding) {
    case 'utf-8':
    case 'utf-8-bom':
      return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    case 'utf-16le':
      return bytes.toString('utf16le');
    case 'utf-16be':
      return Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le');
    case 'utf-32le':
    case 'utf-32be':
      return Array.from({ length: bytes.length >> 2 }, (_, index) => {
        const point = encoding === 'utf-32le' ? bytes.readUInt32LE(index * 4) : bytes.readUInt32BE(index * 4);
        return String.fromCodePoint(point > 0x10ffff ? 0xfffd : point);
      }).join('');
    case 'windows-1252':
      return fromWindows1252(bytes.toString('latin1'));
  }
}

/** A script may hold a stray control character, or the escapes of coloured output. It never holds many others. */
function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(CONTROL)?.length ?? 0;
  return controls > 1 && controls * 25 > sample.length;
}
