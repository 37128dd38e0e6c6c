import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { refusal } from '../refusal';

/** An XML file names its own. Latin-1 and ASCII are often claimed for what is really Windows-1252. */
function declaredCodePage(bytes: Buffer): string | undefined {
  const name = /^<\?xml[^>]*\sencoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  return name && iconv.encodingExists(name) && !/^(utf|ucs)|ascii|8859-1$|latin-?1$/i.test(name)
    ? name
    : undefined;
}

function encodingOf(bytes: Buffer): string {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe) return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  if (first === 0 && second === 0 && third === 0xfe) return 'utf-32be';
  // UTF-16 with no mark: plain letters leave every other byte zero.
  if (first !== 0 && second === 0 && fourth === 0) return 'utf-16le';
  if (first === 0 && second !== 0 && third === 0) return 'utf-16be';
  return isUtf8(bytes) ? 'utf-8' : (declaredCodePage(bytes) ?? 'windows-1252');
}

/** What UTF-8, or a Cyrillic or East Asian code page, looks like when it is read as Windows-1252. */
const MISREAD = /[\u00c2\u00c3][\u00a0-\u00bf]|\u00e2\u20ac|[\u00a1-\uffff]{4}|\ufffd|(\u0192.){3}/;

/** A text file's characters, by its byte-order mark, or else as UTF-8 where that is valid, or else as it declares, or else as Windows-1252. */
export function decodeText(bytes: Buffer, name: string): string {
  const encoding = encodingOf(bytes);
  // eslint-disable-next-line no-control-regex -- old programs end a file with Ctrl-Z
  const text = iconv.decode(bytes, encoding).replace(/^\uFEFF+|\u001a$/g, '');
  const misread = encoding === 'windows-1252' && !text.includes('\0') && MISREAD.exec(text);
  if (!misread) return text.normalize('NFC');
  const row = text.slice(0, misread.index).split(/\r\n|\r|\n/).length;
  throw refusal(
    'R05',
    `Line ${row} of ${name} is in neither UTF-8 nor Windows-1252, or the file mixes them.`,
    { row, remedy: `Save it again as ${text.startsWith('<') ? '' : 'CSV '}UTF-8.` },
  );
}
