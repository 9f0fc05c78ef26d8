// Windows PowerShell reads a file without a byte-order mark in the machine's own code page, which the file does not name.
import { analyse } from 'chardet';

export type CodePage = 'shift_jis' | 'gb18030' | 'big5' | 'euc-kr' | 'windows-1251';

/** By the detector's name for each. */
const CODE_PAGES = new Map<string, CodePage>([
  ['Shift_JIS', 'shift_jis'],
  ['GB18030', 'gb18030'],
  ['Big5', 'big5'],
  ['EUC-KR', 'euc-kr'],
  ['windows-1251', 'windows-1251'],
]);
/** The detector's confidence in bytes that only fit a page, as a few Latin letters may. */
const MERELY_POSSIBLE = 10;

/** Three bytes in a row beyond ASCII, or a few characters of two bytes each. Latin text has them one at a time. */
const NOT_LATIN = /[\x80-\xff]{3}|(?:[\x81-\xfe][\x40-\x7e\x80-\xfe]){2}[\x81-\xfe]/;
/** Two kana in Shift JIS. They settle a text too short for the detector, whose bytes Windows-1252 would take for quotes. */
const KANA = /(?:\x82[\x9f-\xf1]|\x83[\x40-\x96]){2}/;
const FOREIGN_WORD = /(?:[\x80-\xff][\x40-\x7e]?){1,100}/g;
const SAMPLE_LENGTH = 4000;

/** The text, if it is plainly in a code page of Japanese, Chinese, Korean or Cyrillic Windows. */
export function decodeNonLatin(bytes: Buffer): { text: string; encoding: CodePage } | undefined {
  const raw = bytes.toString('latin1');
  const hasKana = KANA.test(raw);
  if (!hasKana && !NOT_LATIN.test(raw)) return undefined;
  for (const encoding of hasKana ? (['shift_jis'] as const) : likelyPages(raw)) {
    const text = strictly(bytes, encoding);
    if (text !== undefined) return { text, encoding };
  }
  return undefined;
}

/** It goes by the foreign words alone, since the code around them would make any script look English. */
function likelyPages(raw: string): CodePage[] {
  const sample = raw.match(FOREIGN_WORD)?.slice(0, SAMPLE_LENGTH).join(' ').slice(0, SAMPLE_LENGTH) ?? '';
  return analyse(Buffer.from(sample, 'latin1')).flatMap(({ name, confidence }) =>
    confidence > MERELY_POSSIBLE ? (CODE_PAGES.get(name) ?? []) : [],
  );
}

function strictly(bytes: Buffer, encoding: CodePage): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
