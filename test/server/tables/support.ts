import { changeRecords } from '../../../server/tables/change-records';
import { loadTables } from '../../../server/tables/table-store';

export const ADDRESS = { address1: '1 Main St', city: 'Sacramento', state: 'CA', zip: '95814' };

export const rowsOf = (records) =>
  records.map(({ action, ...values }, place) => ({ row: place + 2, values, action }));

/** Table work as one actor: `books` itself, or `books.as(user)`. */
export const upkeep = (books) => ({
  change: (table, records, options?) =>
    books.write((context) => changeRecords(context, table, rowsOf(records), options)),
  record: async (table, ...key) => (await books.read((context) => loadTables(context))).get(table, ...key),
  keys: async (table) => [...(await books.read((context) => loadTables(context))).byKey(table).keys()].sort(),
});
