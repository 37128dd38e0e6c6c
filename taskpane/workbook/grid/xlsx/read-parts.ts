// The parts of an .xlsx file that exceljs drops, or reads too slowly: it spreads a drop-down over every cell.
import type JSZip from 'jszip';

export interface ListRule {
  /** `A2:A500`, and so on. */
  readonly ranges: readonly string[];
  readonly source: string;
  readonly strict: boolean;
}

export interface SheetParts {
  readonly properties: Map<string, string>;
  readonly lists: readonly ListRule[];
  readonly filter?: string;
}

export interface FileParts {
  /** By name, in the tabs' order. */
  readonly sheets: Map<string, SheetParts>;
  readonly names: readonly { name: string; formula: string; sheet?: string }[];
  /** The theme's colors as `RRGGBB`, by the numbers that cells use. */
  readonly theme: readonly string[];
  /** What the file holds and the workbench cannot. */
  readonly leftOut: readonly string[];
}

const THEME_ORDER = ['lt1', 'dk1', 'lt2', 'dk2', ...[1, 2, 3, 4, 5, 6].map((number) => `accent${number}`)];
const PARTS_LEFT_OUT = {
  'charts and pictures': /^xl\/(charts|media)\//,
  'comments and notes': /^xl\/(threaded)?comments/i,
  'table names and styles': /^xl\/tables\//,
  'pivot tables (their cells stay)': /^xl\/pivotTables\//,
  'links to other workbooks': /^xl\/externalLinks\//,
  macros: /^xl\/vbaProject/,
};
const ELEMENTS_LEFT_OUT = {
  'conditional formats': 'conditionalFormatting',
  hyperlinks: 'hyperlink',
  'sheet protection': 'sheetProtection',
};

const all = (within: Document | Element, name: string) => [...within.getElementsByTagNameNS('*', name)];
const relationOf = (element: Element) =>
  [...element.attributes].find(({ localName, prefix }) => prefix && localName === 'id')?.value ?? '';

async function xmlOf(zip: JSZip, path: string): Promise<Document> {
  const text = (await zip.file(path)?.async('string')) ?? '<none/>';
  const withoutCells = text.replace(/^\uFEFF/, '').replace(/<sheetData>[^]*<\/sheetData>/, '');
  return new DOMParser().parseFromString(withoutCells, 'application/xml');
}

/** The paths that a part refers to, by their IDs. */
async function relationsOf(zip: JSZip, path: string): Promise<Map<string, string>> {
  const listed = await xmlOf(zip, path.replace(/[^/]+$/, '_rels/$&.rels'));
  return new Map(
    all(listed, 'Relationship')
      .filter((relation) => relation.getAttribute('TargetMode') !== 'External')
      .map((relation) => [
        relation.getAttribute('Id') ?? '',
        new URL(relation.getAttribute('Target') ?? '', `file:///${path}`).pathname.slice(1),
      ]),
  );
}

async function sheetParts(zip: JSZip, path: string, leftOut: Set<string>): Promise<SheetParts> {
  const [sheet, relations] = [await xmlOf(zip, path), await relationsOf(zip, path)];
  const properties = new Map<string, string>();
  for (const property of all(sheet, 'customPr')) {
    const bytes = await zip.file(relations.get(relationOf(property)) ?? '')?.async('uint8array');
    if (bytes) properties.set(property.getAttribute('name') ?? '', new TextDecoder('utf-16le').decode(bytes));
  }
  for (const [what, element] of Object.entries(ELEMENTS_LEFT_OUT))
    if (all(sheet, element).length > 0) leftOut.add(what);
  const rules = all(sheet, 'dataValidation');
  const lists = rules.filter((rule) => rule.getAttribute('type') === 'list');
  if (lists.length < rules.length) leftOut.add('validation other than drop-downs');
  return {
    properties,
    filter: all(sheet, 'autoFilter')[0]?.getAttribute('ref') ?? undefined,
    // Excel writes a list from another sheet in a newer form, with its ranges as an element.
    lists: lists.map((rule) => ({
      ranges: (rule.getAttribute('sqref') ?? all(rule, 'sqref')[0]?.textContent ?? '')
        .split(' ')
        .filter(Boolean),
      source: all(rule, 'formula1')[0]?.textContent ?? '',
      strict:
        ['1', 'true'].includes(rule.getAttribute('showErrorMessage') ?? '') &&
        (rule.getAttribute('errorStyle') ?? 'stop') === 'stop',
    })),
  };
}

export async function readParts(zip: JSZip): Promise<FileParts> {
  const [workbook, relations] = [
    await xmlOf(zip, 'xl/workbook.xml'),
    await relationsOf(zip, 'xl/workbook.xml'),
  ];
  const leftOut = new Set(
    Object.entries(PARTS_LEFT_OUT).flatMap(([what, path]) => (zip.file(path).length > 0 ? what : [])),
  );
  const sheets = new Map<string, SheetParts>();
  for (const sheet of all(workbook, 'sheet'))
    sheets.set(
      sheet.getAttribute('name') ?? '',
      await sheetParts(zip, relations.get(relationOf(sheet)) ?? '', leftOut),
    );
  const names = all(workbook, 'definedName')
    .map((named) => ({
      name: named.getAttribute('name') ?? '',
      formula: named.textContent,
      sheet: [...sheets.keys()][Number(named.getAttribute('localSheetId') ?? -1)],
    }))
    .filter(({ name }) => !name.startsWith('_xl'));
  const colors = await xmlOf(zip, 'xl/theme/theme1.xml');
  const theme = THEME_ORDER.map((name) => {
    const color = all(colors, name)[0]?.firstElementChild;
    return color?.getAttribute('lastClr') ?? color?.getAttribute('val') ?? '';
  });
  return { sheets, names, theme, leftOut: [...leftOut] };
}
