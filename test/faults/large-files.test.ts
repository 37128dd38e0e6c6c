// Files over each limit, given to the built command line with little memory.
import { execFile } from 'node:child_process';
import { truncateSync } from 'node:fs';
import { constants, deflateRawSync } from 'node:zlib';
import ExcelJS from 'exceljs';
import JSZip from 'jszip';
import { commandLine, scratchFile } from '../support/command-line';
import { scratchFolder } from '../support/databases';
import { PROGRAM } from '../support/server-process';

const MEGABYTE = 1024 * 1024;
const MEGABYTES = { heap: 300, resident: 600 };
const SHEET = 'xl/worksheets/sheet1.xml';
const TELL_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('resident',process.resourceUsage().maxRSS))`;

const data = scratchFolder();
beforeAll(() => commandLine({ data })('init', '--book', 'california', '--org', '9990', '--name', 'Air'));

async function check(file) {
  const words = [`--max-old-space-size=${MEGABYTES.heap}`, '--import', TELL_MEMORY, PROGRAM];
  const { code, said } = await new Promise((resolve) =>
    execFile(process.execPath, [...words, '--data', data, 'batch', 'check', file], (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, said: stdout + stderr }),
    ),
  );
  expect(Number(/resident (\d+)/.exec(said)?.[1]) / 1024).toBeLessThan(MEGABYTES.resident);
  return `${code} ${said}`;
}

async function workbookWith(change) {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Claims').addRows([['tc', 'amount']]);
  const zip = await JSZip.loadAsync(await workbook.xlsx.writeBuffer());
  await change(zip, await zip.file(SHEET).async('string'));
  return zip.generateAsync({ type: 'nodebuffer', compression: 'DEFLATE' });
}

/** A workbook whose sheet is this many megabytes of one letter. One megabyte is packed once, and repeated. */
function swollen(megabytes, declared = megabytes * MEGABYTE) {
  const block = deflateRawSync(Buffer.alloc(MEGABYTE, 'a'), { finishFlush: constants.Z_FULL_FLUSH });
  const packed = Buffer.concat([...Array(megabytes).fill(block), deflateRawSync('')]);
  return workbookWith(async (zip) => {
    // JSZip copies a part that is already packed as it stands.
    const sizes = { compressedSize: packed.length, uncompressedSize: declared };
    Object.assign(zip.file(SHEET)._data, { compressedContent: packed, ...sizes });
  });
}

const withRows = (rows, after = '') =>
  workbookWith((zip, xml) => zip.file(SHEET, xml.replace('</sheetData>', `${rows}</sheetData>${after}`)));

const farRight = (_, place) => `<row r="${place + 2}"><c r="XFD${place + 2}"><v>1</v></c></row>`;

test.each([
  ['a workbook of 3 GB', () => swollen(3000), /^1 .*unpacks to more than the limit of 500 MB/s],
  ['one of 3 GB that says it is small', () => swollen(3000, 1000), /^1 .*more than the limit of 500 MB/s],
  [
    'one with 100,000 rows that reach the last column',
    () => withRows(Array.from({ length: 1e5 }, farRight).join('')),
    /^1 .*limit of 10,000,000 cells/s,
  ],
  [
    'one with a row beyond a sheet’s last',
    () => withRows('<row r="2000000000"><c><v>1</v></c></row>'),
    /^1 .*limit of 1,048,576 rows/s,
  ],
  [
    'one with a cell of 5 MB',
    () => withRows(`<row><c t="str"><v>${'a'.repeat(5 * MEGABYTE)}</v></c></row>`),
    /^2 .*is damaged/s,
  ],
  [
    'text that is 49 MB of line ends',
    () => `tc${'\n'.repeat(49 * MEGABYTE)}`,
    /^1 .*limit of 1,048,576 rows/s,
  ],
  ['text that is 49 MB of commas', () => `tc${','.repeat(49 * MEGABYTE)}`, /^1 .*limit of 10,000,000 cells/s],
  [
    'a batch of 100,000 lines',
    () => `tc,amount\n${'231,1\n'.repeat(1e5)}`,
    /^1 .*100,?000 lines.*limit is 99,999/s,
  ],
  [
    'a batch of a million',
    () => `tc,amount,pca,object\n${'231,1.00,10100,201\n'.repeat(1e6)}`,
    /^1 .*limit is 99,999/s,
  ],
])('%s is refused by name', async (_, make, refusal) => {
  expect(await check(scratchFile('large', await make()))).toMatch(refusal);
});

test('a file of 2 GB is not read beyond 50 MB', async () => {
  const file = scratchFile('large', 'tc,amount\n');
  truncateSync(file, 2048 * MEGABYTE);
  expect(await check(file)).toMatch(/^1 .*over the limit of 50 MB/s);
});

test('a range merged over the whole sheet costs nothing', async () => {
  const line = '<row r="2"><c r="A2"><v>231</v></c><c r="B2" t="str"><v>abc</v></c></row>';
  const file = await withRows(line, '<mergeCells><mergeCell ref="A3:XFD1048576"/></mergeCells>');
  expect(await check(scratchFile('merged.xlsx', file))).toMatch(/^1 .*E08.*abc/s);
});
