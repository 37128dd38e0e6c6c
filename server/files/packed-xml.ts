// The XML parts of an xlsx file, read as streams so that none is ever held whole.
import { StringDecoder } from 'node:string_decoder';
import JSZip from 'jszip';
import { SaxesParser } from 'saxes';
import { unpacksOverTheLimit } from '../../src/reading/unpacked-size';
import { refusal } from '../refusal';
import { MEGABYTE } from './limits';

/** A cell holds 32,767 characters, and no part of a workbook nests deeply. */
const [LONGEST_RUN, DEEPEST] = [4 * MEGABYTE, 100];

export type Attributes = Readonly<Record<string, string | undefined>>;

/** Elements are named without their prefixes. */
export interface XmlReader {
  readonly open?: (element: string, attributes: Attributes) => void;
  /** `text` is what stood since the last tag. */
  readonly close?: (element: string, text: string) => void;
}

function eachChunk(part: JSZip.JSZipObject, take: (chunk: Buffer) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    let failed = false;
    const stream = part.nodeStream().on('end', resolve).on('error', reject);
    stream.on('data', (chunk: Buffer) => {
      try {
        if (!failed) take(chunk);
      } catch (error) {
        failed = true;
        stream.pause();
        reject(error instanceof Error ? error : new Error(String(error)));
      }
    });
  });
}

export async function openArchive(bytes: Buffer, name: string): Promise<JSZip> {
  const zip = await JSZip.loadAsync(bytes);
  if (await unpacksOverTheLimit(zip))
    throw refusal('Q06', `${name} unpacks to more than the limit of 500 MB.`);
  return zip;
}

/** Gives false when there is no such part. */
export async function readXml(zip: JSZip, path: string, { open, close }: XmlReader): Promise<boolean> {
  const part = zip.file(path);
  if (!part) return false;
  const parser = new SaxesParser<{ xmlns: false; position: false }>({ xmlns: false, position: false });
  const decoder = new StringDecoder('utf8');
  const local = (name: string) => name.slice(name.indexOf(':') + 1);
  let [text, run, depth] = ['', 0, 0];
  parser.on('text', (more) => (text += more));
  parser.on('cdata', (more) => (text += more));
  parser.on('opentag', ({ name, attributes }) => {
    [text, run] = ['', 0];
    if ((depth += 1) > DEEPEST) throw new Error(`${path} nests too deeply.`);
    open?.(local(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    close?.(local(name), text);
    text = '';
    depth -= 1;
  });
  await eachChunk(part, (chunk) => {
    if ((run += chunk.length) > LONGEST_RUN) throw new Error(`${path} has a value that no cell could hold.`);
    parser.write(decoder.write(chunk));
  });
  parser.close();
  return true;
}
