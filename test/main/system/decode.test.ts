import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { decode, encode } from '../../../main/system/decode.ts';

const TEXT = "Write-Output 'Café – “€5”'\r\n";

describe('decode', () => {
  test.each([
    ['utf8', false, 'utf-8'],
    ['utf8', true, 'utf-8-bom'],
    ['utf16le', true, 'utf-16le'],
    ['utf16be', true, 'utf-16be'],
    ['utf16le', false, 'utf-16le'],
    ['utf16be', false, 'utf-16be'],
    ['utf32le', true, 'utf-32le'],
    ['utf32be', true, 'utf-32be'],
    ['windows-1252', false, 'windows-1252'],
  ])('reads %s (mark: %s)', (name, addBOM, encoding) => {
    expect(decode(iconv.encode(TEXT, name, { addBOM }))).toEqual({ text: TEXT, encoding });
  });

  test('reads every character of Windows-1252', () => {
    const unassigned = [0x81, 0x8d, 0x8f, 0x90, 0x9d];
    const bytes = Buffer.from(Array.from({ length: 128 }, (_, n) => 128 + n).filter((n) => !unassigned.includes(n)));
    expect(decode(bytes).text).toBe(iconv.decode(bytes, 'windows-1252'));
  });

  test.each([
    ['shift_jis', '日本語です'],
    ['gb18030', '我们正在处理这个文件，如果没有发现问题就可以开始下一个工作'],
    ['big5', '我們正在處理這個檔案，如果沒有發現問題就可以開始下一個工作'],
    ['euc-kr', '이 파일을 처리하고 있습니다 문제가 없으면 다음 작업을 시작할 수 있는 것이다'],
    ['windows-1251', 'Файл не найден, поэтому обработка не может быть продолжена'],
    ['windows-1252', 'äöüÄÖÜß ‘’“” ¡áéí!'],
  ])('tells %s without a mark', (encoding, words) => {
    const text = `Write-Host "${words}"`;
    expect(decode(iconv.encode(text, encoding))).toEqual({ text, encoding });
  });

  test('drops a doubled mark, a closing Ctrl+Z and half a UTF-16 unit', () => {
    expect(decode(Buffer.from('\ufeff\ufeffdir\x1a')).text).toBe('dir');
    expect(decode(Buffer.from([0xfe, 0xff, 0, 0x61, 0])).text).toBe('a');
  });

  test('takes an empty file, colour escapes and a stray zero for text', () => {
    for (const text of ['', '"\x1b[31m\x1b[0m"', "Write-Output 'a\0b'"])
      expect(decode(Buffer.from(text)).text).toBe(text);
  });

  test.each([
    ['zeros', Buffer.alloc(500)],
    ['a program', Buffer.from('4d5a90000300000004000000ffff0000b8', 'hex')],
    ['every byte', Buffer.from(Array.from({ length: 4096 }, (_, n) => (n * 167) % 256))],
  ])('refuses %s', (_name, bytes) => expect(decode(bytes)).toBeUndefined());

  test.each(['utf-8', 'utf-8-bom', 'utf-16le', 'utf-16be'])('saves %s as it was', (encoding) => {
    expect(decode(encode({ text: TEXT, encoding }))).toEqual({ text: TEXT, encoding });
  });
});
