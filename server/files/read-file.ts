import { readFile } from 'node:fs/promises';
import { parse } from 'csv-parse/sync';
import type { Sheet } from '../../src/reading/sheet';
import { refusal } from '../refusal';

/** The cells of a file's bytes. `name` is for messages. */
export function sheetOfBytes(bytes: Buffer, name: string): Promise<Sheet> {
  try {
    return Promise.resolve({ cells: parse(bytes, { bom: true, relax_column_count: true }) });
  } catch (error) {
    return Promise.reject(refusal('R05', `${name}: ${(error as Error).message}`));
  }
}

export async function readSheetFile(path: string): Promise<Sheet> {
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw refusal('R05', `${path} cannot be opened (${error.code}).`, {
      remedy: 'Check the file’s name and place.',
    });
  });
  return sheetOfBytes(bytes, path);
}
