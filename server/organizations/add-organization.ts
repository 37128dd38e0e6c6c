import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { TABLES } from '../../src/tables/catalog';
import { recordKey } from '../../src/tables/definition';
import { readRecord } from '../../src/tables/read-record';
import { refusal } from '../refusal';
import { OPERATOR, type Site } from '../site';
import type { Store } from '../store/store';
import { writeRecords } from '../tables/table-store';
import { listOrganizations } from './organizations';

/** It starts with the book's standard codes, and with the current and two prior funding years. Needs the `(site)` lock. */
export async function addOrganization(
  site: Site,
  store: Store,
  typedCode: string,
  name: string,
): Promise<string> {
  const { book } = site.facts;
  const code = typedCode.trim().toUpperCase();
  if (!/^[0-9A-Z]{1,8}$/.test(code))
    throw refusal('Q02', `"${typedCode}" is not an organization code of up to 8 letters and digits.`);
  if (name.trim() === '') throw refusal('Q02', 'The organization’s name is blank.');
  const existing = await listOrganizations(store);
  if (existing.some((organization) => organization.code === code))
    throw refusal('Q03', `Organization ${code} exists already.`);

  const firstYear =
    fundingYearOf(book.calendar, periodOn(book.calendar, site.clock.today())) -
    2 * book.calendar.fundingYearLength;
  const settings = JSON.stringify({ 'first-funding-year': String(firstYear) });
  await store.db
    .insertInto('organization')
    .values({ code, name: name.trim(), settings, position: 0, hash: '' })
    .execute();

  const writes = TABLES.filter(
    (definition) => definition.scope === 'organization' || existing.length === 0,
  ).flatMap((definition) =>
    (book.startingTables[definition.name] ?? []).map((typed) => {
      const { record } = readRecord(book, definition, typed);
      return { definition, key: recordKey(definition, record), before: undefined, after: record };
    }),
  );
  const moment = { now: site.clock.now().toISOString(), today: site.clock.today() };
  await writeRecords({ store, org: code, actor: OPERATOR, ...moment }, writes, { way: 'start' });
  return code;
}
