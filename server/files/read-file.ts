// A file's cells. Its kind is told from its bytes, whatever its name says.
import { createReadStream } from 'node:fs';
import type { Sheet } from '../../src/reading/sheet';
import { Refusal, refusal } from '../refusal';
import { decodeText } from './decode';
import { delimitedSheet } from './delimited';
import { MEGABYTE } from './limits';

const MOST_BYTES = 50 * MEGABYTE;
const ZIP = '504b0304';
const OLD_OFFICE = 'd0cf11e0';

const tooLarge = (name: string) => refusal('Q06', `${name} is over the limit of 50 MB.`);

/** `name` is for messages. */
export async function sheetOfBytes(bytes: Buffer, name: string): Promise<Sheet> {
  if (bytes.length > MOST_BYTES) throw tooLarge(name);
  const signature = bytes.toString('hex', 0, 4);
  if (signature === ZIP) return (await import('./xlsx')).xlsxSheet(bytes, name);
  if (signature === OLD_OFFICE)
    throw refusal('R05', `${name} is an old .xls workbook, or one with a password.`);
  const text = decodeText(bytes, name);
  if (text.trim() === '')
    throw refusal('R05', `${name} is empty.`, { remedy: 'Check that it is the right file.' });
  if (text.includes('\0') || text.startsWith('%PDF'))
    throw refusal('R05', `${name} is neither text nor an xlsx workbook.`);
  return delimitedSheet(text, name);
}

/** Reads no further than the limit, so a pipe with no end is refused too. */
export async function readBytes(path: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 }) as AsyncIterable<Buffer>) {
      if ((size += chunk.length) > MOST_BYTES) throw tooLarge(path);
      chunks.push(chunk);
    }
  } catch (error) {
    if (error instanceof Refusal) throw error;
    throw refusal('R05', `${path} cannot be opened (${(error as NodeJS.ErrnoException).code}).`, {
      remedy: 'Check the file’s name and place.',
    });
  }
  return Buffer.concat(chunks);
}

export async function readSheetFile(path: string): Promise<Sheet> {
  return sheetOfBytes(await readBytes(path), path);
}
