// The code page of Windows in western Europe and the Americas.

/** Bytes 0x80 to 0x9F, where it differs from Latin-1. Some releases of Node's TextDecoder confuse the two. */
const UNLIKE_LATIN_1 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** Each character but for half a surrogate pair. */
export const BEYOND_ASCII = /[^\0-\x7f\p{Cs}]/gu;

/** `bytes` has one character for each byte. */
export function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9f]/g, (byte) => UNLIKE_LATIN_1.charAt(byte.charCodeAt(0) - 0x80));
}

/** What a text becomes when it is saved as UTF-8 and read in this code page. */
export function misreadAsWindows1252(text: string): string {
  const byteOf = (escape: string) => String.fromCharCode(Number.parseInt(escape.slice(1), 16));
  return text.replace(BEYOND_ASCII, (char) => fromWindows1252(encodeURIComponent(char).replace(/%../g, byteOf)));
}
