// Adds to an .xlsx file what exceljs cannot write: sheets' custom properties, and names for any formula.
import JSZip from 'jszip';
import type { FileParts } from './read-parts';

const RELATION = 'http://schemas.openxmlformats.org/officeDocument/2006/relationships/customProperty';
const CONTENT_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.customProperty';
const NO_RELATIONS =
  '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>' +
  '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"></Relationships>';

/** The sheet's ID goes with its properties, so that a workbook that is opened again is not taken for a copy. */
export const SHEET_ID_PROPERTY = 'fundsheet.workbench';

const escaped = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function utf16(text: string): Uint8Array {
  const bytes = new DataView(new ArrayBuffer(text.length * 2));
  for (let at = 0; at < text.length; at++) bytes.setUint16(at * 2, text.charCodeAt(at), true);
  return new Uint8Array(bytes.buffer);
}

async function insertBefore(zip: JSZip, path: string, place: RegExp, xml: string): Promise<void> {
  const text = (await zip.file(path)?.async('string')) ?? NO_RELATIONS;
  const at = text.search(place);
  if (at < 0) throw new Error(`exceljs wrote ${path} in an unknown form.`);
  zip.file(path, text.slice(0, at) + xml + text.slice(at));
}

/** `sheets` has each sheet's properties by its name, in the order that the sheets were added. */
export async function withParts(
  file: ArrayBuffer,
  sheets: ReadonlyMap<string, ReadonlyMap<string, string>>,
  names: FileParts['names'],
): Promise<Blob> {
  const zip = await JSZip.loadAsync(file);
  let count = 0;
  for (const [place, properties] of [...sheets.values()].entries()) {
    let [listed, relations, types] = ['', '', ''];
    for (const [name, value] of properties) {
      const part = `customProperty${++count}`;
      zip.file(`xl/${part}.bin`, utf16(value));
      listed += `<customPr name="${escaped(name)}" r:id="${part}"/>`;
      relations += `<Relationship Id="${part}" Type="${RELATION}" Target="../${part}.bin"/>`;
      types += `<Override PartName="/xl/${part}.bin" ContentType="${CONTENT_TYPE}"/>`;
    }
    const sheet = `sheet${place + 1}.xml`;
    const element = `<customProperties>${listed}</customProperties>`;
    await insertBefore(zip, `xl/worksheets/${sheet}`, /<drawing |<\/worksheet>/, element);
    await insertBefore(zip, `xl/worksheets/_rels/${sheet}.rels`, /<\/Relationships>/, relations);
    await insertBefore(zip, '[Content_Types].xml', /<\/Types>/, types);
  }
  const defined = names.map(({ name, formula, sheet }) => {
    const scope = sheet === undefined ? '' : ` localSheetId="${[...sheets.keys()].indexOf(sheet)}"`;
    return `<definedName name="${escaped(name)}"${scope}>${escaped(formula)}</definedName>`;
  });
  if (defined.length > 0)
    await insertBefore(zip, 'xl/workbook.xml', /<calcPr/, `<definedNames>${defined.join('')}</definedNames>`);
  return zip.generateAsync({
    type: 'blob',
    compression: 'DEFLATE',
    mimeType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  });
}
