import { california } from '../../../src/books/california/book';
import { FINDING_CODES } from '../../../src/edits/codes/catalog';
import { checkKeyed } from '../../../src/posting/check-keyed';
import { DocumentFile } from '../../../src/posting/documents';
import { tableNamed } from '../../../src/tables/catalog';
import { recordKey } from '../../../src/tables/definition';
import { readRecord } from '../../../src/tables/read-record';
import { withDefaults } from '../../../src/tables/settings';
import { Tables } from '../../../src/tables/tables';
import { keyed } from '../../support/books';
import { SMALL_TABLES } from '../../support/small-tables';
import { claim, PROVOCATIONS } from './provocations';

function withRecords(tables, byTable) {
  return tables.with(
    Object.entries(byTable).flatMap(([table, records]) =>
      records.map((values) => {
        const definition = tableNamed(table);
        const key = recordKey(definition, values);
        return {
          table,
          key,
          record: readRecord(california, definition, { ...tables.get(table, key), ...values }).record,
        };
      }),
    ),
  );
}

const SMALL = withRecords(withRecords(new Tables(), california.startingTables), SMALL_TABLES.california);

/** The pane's own check, which needs no server. */
function check({ line, lines = [line], tables = {}, tc = {}, settings = {}, header = {} }) {
  const changed = withRecords(withRecords(SMALL, tables), { tc: [{ code: '170', ...tc }] });
  const books = {
    code: '9990',
    tables: changed,
    documents: new DocumentFile(),
    settings: withDefaults({ 'first-funding-year': '2024', ...settings }),
  };
  return checkKeyed(california, '2026-12-21', books, header, keyed(lines, '2026'));
}

test.each(Object.keys(PROVOCATIONS))('%s is provoked, alone and on the right field', (code) => {
  const { findings } = check(PROVOCATIONS[code]);
  expect(
    findings.filter((found) => found.severity === 'fatal').map((found) => `${found.code} ${found.field}`),
  ).toEqual([`${code} ${PROVOCATIONS[code].field}`]);
});

test('every data edit has a provocation', () => {
  // These need stored rows or balances. The tests of batches, checks and fund control provoke them.
  const needingTheServer = ['E21', 'E85', 'E88', 'E89'];
  expect([...Object.keys(PROVOCATIONS), ...needingTheServer].sort()).toEqual(
    Object.keys(FINDING_CODES)
      .filter((code) => /^[ET]/.test(code))
      .sort(),
  );
});

test('a clean line has no finding, and its funding is looked up', () => {
  const { findings, lines } = check({ line: claim });
  expect(findings).toEqual([]);
  expect(lines[0].fields).toMatchObject({ appropriation: '001', fund: '0001', vendor: '0000000001-00' });
});

test('all of a line’s findings come together, each naming its value', () => {
  const { findings } = check({
    line: { ...claim, pca: '01100', object: '210', amount: '1.234', doc_date: '02/30/2026' },
  });
  expect(findings.map((found) => found.message).sort()).toEqual([
    'Amount "1.234" is not dollars and cents.',
    'Document date "02/30/2026" is not a real date.',
    'Object 210 is not in the table. Did you mean 201 (Office supplies)?',
    'PCA 01100 is not in the table for 2026. Did you mean 10100 (Monitoring)?',
  ]);
});

test('modifier I lets an inactive code through', () => {
  expect(check({ ...PROVOCATIONS.EB2, line: { ...claim, modifier: 'I' } }).findings).toEqual([]);
});

test('only a TC that allows it posts to a future month', () => {
  const { findings } = check({ header: { fm: '08' }, lines: [{ ...claim, tc: '211', doc: 'PO1' }, claim] });
  expect(findings.map(({ row, code }) => [row, code])).toEqual([[3, 'E30']]);
});
