import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

function encodingOf(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0 && second === 0 && third === 0xfe) return 'utf-32be';
  // UTF-16 with no mark: plain letters leave every other byte zero.
  if (first !== 0 && second === 0 && fourth === 0) return 'utf-16le';
  if (first === 0 && second !== 0 && third === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : 'windows-1252';
}

/** A text file's characters, by its byte-order mark, or else as UTF-8 where that is valid, or else as Windows-1252. */
export function decodeText(bytes: Buffer): string {
  // eslint-disable-next-line no-control-regex -- old programs end a file with Ctrl-Z
  return iconv
    .decode(bytes, encodingOf(bytes))
    .replace(/^\uFEFF+|\u001a$/g, '')
    .normalize('NFC');
}
