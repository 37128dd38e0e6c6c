import { createReadStream, createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { finished, pipeline } from 'node:stream/promises';
import type { OpenReport } from '../run-report';
import { writePdf } from './pdf';
import { csvChunks, jsonChunks, textChunks } from './text';
import { writeXlsx } from './xlsx';

const WRITERS = {
  text: (report, stream) => pipeline(textChunks(report), stream),
  csv: (report, stream) => pipeline(csvChunks(report), stream),
  json: (report, stream) => pipeline(jsonChunks(report), stream),
  xlsx: writeXlsx,
  pdf: writePdf,
} satisfies Record<string, (report: OpenReport, stream: Writable) => Promise<void>>;

export type Format = keyof typeof WRITERS;
export const FORMATS = Object.keys(WRITERS) as Format[];

/**
 * Writes the whole report to a private scratch file, and gives a stream that reads it once. So a report that
 * fails never arrives as half a file, and a slow reader holds no database connection.
 */
export async function spoolReport(report: OpenReport, format: Format): Promise<Readable> {
  const folder = await mkdtemp(join(tmpdir(), 'fundsheet-report-'));
  const remove = () => rm(folder, { recursive: true, force: true });
  const path = join(folder, 'report');
  const file = createWriteStream(path);
  try {
    await Promise.all([finished(file), WRITERS[format](report, file)]);
  } catch (error) {
    file.destroy();
    await remove();
    throw error;
  }
  return createReadStream(path).on('close', () => void remove());
}
