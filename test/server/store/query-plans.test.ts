import Sqlite from 'better-sqlite3';
import { sqlitePath } from '../../../server/open-site';
import { openBooks } from '../../support/books';

const SOME = "in (select value from json_each('[]'))";

test('on SQLite, what a posting looks up is found by an index and not by reading an organization’s rows', async () => {
  const sqlite = new Sqlite(sqlitePath((await openBooks()).location.data), { readonly: true });
  const searchOf = (from) =>
    sqlite.prepare(`explain query plan select * from ${from} and org = '9990'`).all()[0].detail;
  const searches = [
    `journal_line where invoice <> '' and upper(invoice) ${SOME}`,
    `journal_line where doc <> '' and doc = 'PO1-00'`,
    `journal_line where ref_doc <> '' and ref_doc ${SOME}`,
    `document where number ${SOME}`,
    `coding where "key" ${SOME}`,
  ].map(searchOf);
  sqlite.close();
  expect(searches.filter((search) => !/INDEX \w+ \(org=\? AND /.test(search))).toEqual([]);
});
