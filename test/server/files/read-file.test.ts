import ExcelJS from 'exceljs';
import iconv from 'iconv-lite';
import JSZip from 'jszip';
import { csvRow } from '../../../server/files/csv';
import { sheetOfBytes } from '../../../server/files/read-file';
import { california } from '../../../src/books/california/book';
import { readBatchSheet } from '../../../src/reading/batch-sheet';
import { places } from '../../support/books';

const read = async (bytes) =>
  readBatchSheet(california, await sheetOfBytes(Buffer.from(bytes), 'claims.csv'));
const fieldsOf = async (bytes) => (await read(bytes)).lines.map((line) => line.fields);

const CLEAN =
  'tc,amount,doc_date,description\n231,1234.50,2026-12-21,"Café, “north”"\n231,-30.00,2026-07-01,Refund\n';
const EXPECTED = [
  { tc: '231', amount: '1234.50', doc_date: '2026-12-21', description: 'Café, “north”' },
  { tc: '231', amount: '-30.00', doc_date: '2026-07-01', description: 'Refund' },
];

test.each([
  ['clean', CLEAN],
  ['with a byte-order mark', `\uFEFF${CLEAN}`],
  ['in UTF-16', iconv.encode(CLEAN, 'utf-16le', { addBOM: true })],
  ['in big-endian UTF-16 with no mark', iconv.encode(CLEAN, 'utf-16be')],
  ['in Windows-1252', iconv.encode(CLEAN, 'windows-1252')],
  ['with CR line ends', CLEAN.replaceAll('\n', '\r')],
  ['with mixed line ends', CLEAN.replace('\n', '\r\n')],
  [
    'with semicolons and decimal commas',
    'tc;amount;doc_date;description\n231;1.234,50;21.12.2026;Café, “north”\n231;-30,00;01.07.2026;Refund',
  ],
  [
    'with tabs',
    'tc\tamount\tdoc_date\tdescription\n231\t1,234.50\t12/21/2026\tCafé, “north”\n231\t(30.00)\t7/1/2026\tRefund',
  ],
  [
    'with padding',
    ' tc , amount , doc_date , description ,,\n 231 , 1234.50 , 2026-12-21 , "Café, “north”" ,,\n,,,,,\n231,-30.00,2026-07-01,Refund,,',
  ],
  ['with a separator line and a title', `sep=,\nClaims; December\n\n${CLEAN}`],
])('a file %s gives the same lines', async (_, bytes) => {
  expect(await fieldsOf(bytes)).toEqual(EXPECTED);
});

test('a line break in quotes stays in its cell, and rows count as a spreadsheet shows them', async () => {
  const { lines } = await read('tc,description\n231,"two\nlines"\n\n232,next');
  expect(lines.map(({ row, fields }) => [row, fields.description])).toEqual([
    [2, 'two\nlines'],
    [4, 'next'],
  ]);
});

test('an amount whose comma lacks its quotes is not read as two values', async () => {
  expect(places(await read('tc,amount\n231,1,234.50'))).toEqual(['2 R06']);
  for (const row of ['231,1,234.50', '231,1,234.50,', '231,$12,000,'])
    expect(places(await read(`tc,amount,description\n${row}`))).toEqual(['2 amount R06']);
  expect(places(await read('tc,amount,object\n231,5,201,\n231,6,201,'))).toEqual([]);
});

test('a document or an invoice that a workbook holds as a date is refused, and the same as text is not', async () => {
  const workbook = new ExcelJS.Workbook();
  workbook.addWorksheet('Claims').addRows([
    ['tc', 'doc', 'invoice', 'doc_date'],
    [231, new Date('2026-01-02'), new Date('2026-01-02'), new Date('2026-01-02')],
    [231, '2026-01-02', '2026-01-02'],
  ]);
  expect(places(await read(await workbook.xlsx.writeBuffer()))).toEqual(['2 doc T10', '2 invoice T10']);
});

test('text that we guard from spreadsheets comes back as it was', async () => {
  const texts = ['=1+1', '-ACME', "'=quoted", '@home', "O'Neil", 'a "b", c'];
  const written = [['tc', 'description'], ...texts.map((text) => ['231', text])].map(csvRow).join('');
  expect(written).toContain("231,'=1+1\n");
  expect((await fieldsOf(written)).map((fields) => fields.description)).toEqual(texts);
});

test.each([false, true])(
  'a workbook (1904 dates: %p) is read from the sheet that has the headings',
  async (date1904) => {
    const workbook = new ExcelJS.Workbook();
    workbook.properties.date1904 = date1904;
    workbook.addWorksheet('Cover').addRow(['Claims for December']);
    workbook.addWorksheet('Claims').addRows([
      ['TC', 'AMOUNT', 'DOC DATE', 'DESCRIPTION'],
      [
        231,
        { formula: '1000+234.5', result: 1234.5 },
        new Date('2026-12-21'),
        { richText: [{ text: 'Café, ' }, { text: '“north”' }] },
      ],
      [231, -30, date1904 ? 44742 : 46204, 'Refund'],
    ]);
    expect(await fieldsOf(await workbook.xlsx.writeBuffer())).toEqual(EXPECTED);
  },
);

test.each([
  ['', 'claims.csv is empty'],
  [iconv.encode('tc,description\n231,Аренда', 'windows-1251'), 'Line 2 of claims.csv is in neither'],
  [Buffer.concat([Buffer.from('tc,description\n231,Café'), Buffer.from([0xe9])]), 'mixes them'],
  ['tc,description\n231,fine\n231,"never closed\n232,x', 'on row 3 that is never closed'],
  ['tc,amount,description\n231,1,"Big pipe\n231,2,Valve\n231,3,12" pipe', 'on row 2 that is never closed'],
  [Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'old .xls workbook'],
  [Buffer.from('504b0304000000', 'hex'), 'is damaged'],
  [Buffer.alloc(50 * 1024 * 1024 + 1, 'x'), 'over the limit of 50 MB'],
])('a file that cannot be read says why (%#)', async (bytes, reason) => {
  await expect(read(bytes)).rejects.toThrow(reason);
});

test('a workbook from another program is read by the standard, not by Excel’s habits', async () => {
  const text = (words) =>
    `<x:c t="inlineStr"><x:is><x:t>${words}</x:t><x:rPh><x:t>sound</x:t></x:rPh></x:is></x:c>`;
  const relation = (kind, target) =>
    `<Relationships><Relationship Id="a" Type="http://purl.oclc.org/${kind}" Target="${target}"/></Relationships>`;
  const rows = [
    ['tc', 'amount', 'doc_date', 'description'].map(text).join(''),
    `<x:c><x:v>231</x:v></x:c><x:c><x:v>1.2345E3</x:v></x:c><x:c t="d"><x:v>2026-12-21T00:00:00</x:v></x:c>${text('A &amp; B_x000A_C')}`,
    `<x:c><x:v>231</x:v></x:c><x:c><x:f>B2*2</x:f><x:v/></x:c><x:c/>${text('under a merged cell')}`,
  ];
  const zip = new JSZip()
    .file('_rels/.rels', relation('officeDocument', 'book/main.xml'))
    .file('book/_rels/main.xml.rels', relation('worksheet', '/data/one.xml'))
    .file(
      'book/main.xml',
      '\uFEFF<x:workbook><x:sheets><x:sheet name="One" rel:id="a"/></x:sheets></x:workbook>',
    )
    .file(
      'data/one.xml',
      `<x:worksheet><x:row>${rows.join('</x:row><x:row>')}</x:row><x:mergeCell ref="D2:D3"/></x:worksheet>`,
    );
  expect(await fieldsOf(await zip.generateAsync({ type: 'nodebuffer' }))).toEqual([
    { tc: '231', amount: '1234.50', doc_date: '2026-12-21', description: 'A & B\nC' },
    { tc: '231', amount: '#N/A' },
  ]);
});
