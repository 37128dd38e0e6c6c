// A workbook's visible sheets. It is read as a stream, since a library that builds the whole workbook first
// needs gigabytes for a file of a few kilobytes, such as one with a single merged range over the whole sheet.
import { posix } from 'node:path';
import type JSZip from 'jszip';
import { showsADate } from '../../src/reading/number-format';
import type { Sheet } from '../../src/reading/sheet';
import { Refusal, refusal } from '../refusal';
import { Allowance } from './limits';
import { openArchive, readXml, type Attributes } from './packed-xml';
import { readCells, storedText } from './xlsx-cells';

/** Far more than Excel allows of styles, and than anyone has of sheets. */
const MOST_LISTED = 100_000;

const isBuiltInDate = (id: number) =>
  (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);

/** The attributes of these elements, each list under its parent's name. */
async function listsIn(zip: JSZip, path: string, wanted: readonly string[]) {
  const lists = new Map<string, Attributes[]>(wanted.map((name) => [name, []]));
  const parents: string[] = [];
  await readXml(zip, path, {
    open(element, attributes) {
      if ((lists.get(`${parents.at(-1)}/${element}`)?.push(attributes) ?? 0) > MOST_LISTED)
        throw new Error(`${path} lists too much.`);
      parents.push(element);
    },
    close: () => void parents.pop(),
  });
  return [...lists.values()];
}

async function relationsOf(zip: JSZip, path: string) {
  const folder = posix.dirname(`/${path}`);
  const listed = posix.join(folder, '_rels', `${posix.basename(path)}.rels`).slice(1);
  const [relations = []] = await listsIn(zip, listed, ['Relationships/Relationship']);
  return relations.map(({ Id: id, Type = '', Target = '' }) => ({
    id,
    kind: posix.basename(Type),
    path: posix.resolve(folder, Target).slice(1),
  }));
}

async function dateStylesIn(zip: JSZip, path: string): Promise<Set<number>> {
  const [formats = [], styles = []] = await listsIn(zip, path, ['numFmts/numFmt', 'cellXfs/xf']);
  const custom = new Map(formats.map(({ numFmtId, formatCode = '' }) => [numFmtId, showsADate(formatCode)]));
  return new Set(
    styles.flatMap(({ numFmtId }, place) =>
      (custom.get(numFmtId) ?? isBuiltInDate(Number(numFmtId))) ? place : [],
    ),
  );
}

async function stringsIn(zip: JSZip, path: string, allowance: Allowance): Promise<string[]> {
  const strings: string[] = [];
  let [text, phonetic] = ['', false];
  await readXml(zip, path, {
    open: (element) => void (phonetic ||= element === 'rPh'),
    close(element, inside) {
      if (element === 't' && !phonetic) text += storedText(inside, allowance);
      else if (element === 'rPh') phonetic = false;
      else if (element === 'si') {
        allowance.takeCells(1);
        strings.push(text);
        text = '';
      }
    },
  });
  return strings;
}

async function visibleSheets(zip: JSZip, name: string): Promise<Sheet[]> {
  const main =
    (await relationsOf(zip, '')).find(({ kind }) => kind === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const relations = await relationsOf(zip, main);
  const pathOf = (wanted: string) => relations.find(({ kind }) => kind === wanted)?.path ?? '';
  const [settings = [], listed = []] = await listsIn(zip, main, ['workbook/workbookPr', 'sheets/sheet']);
  const allowance = new Allowance(name);
  const common = {
    allowance,
    dateSystem: ['1', 'true'].includes(settings[0]?.date1904 ?? '') ? (1904 as const) : (1900 as const),
    strings: await stringsIn(zip, pathOf('sharedStrings'), allowance),
    dateStyles: await dateStylesIn(zip, pathOf('styles')),
  };
  const paths = new Map(
    relations.filter(({ kind }) => kind === 'worksheet').map(({ id, path }) => [id, path]),
  );
  const read = new Set<string>();
  const sheets: Sheet[] = [];
  for (const sheet of listed.filter(({ state = 'visible' }) => state === 'visible')) {
    const path = paths.get(Object.entries(sheet).find(([key]) => key.endsWith(':id'))?.[1]);
    // A chart may be a sheet too.
    if (path === undefined || read.has(path)) continue;
    read.add(path);
    sheets.push({ ...(await readCells(zip, path, common)), name: sheet.name });
  }
  return sheets;
}

export async function xlsxSheet(bytes: Buffer, name: string): Promise<Sheet> {
  const [first, ...others] = await openArchive(bytes, name)
    .then((zip) => visibleSheets(zip, name))
    .catch((error: unknown) => {
      throw error instanceof Refusal
        ? error
        : refusal('R05', `${name} is damaged, or is not an xlsx workbook.`);
    });
  if (!first) throw refusal('R05', `${name} is not an xlsx workbook with a visible sheet.`);
  return { ...first, others };
}
