// Small real books for tests, worked through the real services.
import { submitBatch } from '../../server/batches/submit';
import { answerFigures } from '../../server/figures/answer';
import { verifyOrganization } from '../../server/journal/verify';
import { createSite } from '../../server/open-site';
import { changeSetting } from '../../server/organizations/organizations';
import { OPERATOR } from '../../server/site';
import { useCheapPasswords } from '../../server/users/passwords';
import { changeRecords } from '../../server/tables/change-records';
import { bookNamed } from '../../src/books/books';
import { atTheEnd, freshLocation } from './databases';
import { SMALL_TABLES } from './small-tables';

export const ORG = '9990';

/** Rows from 2, as under a file's headings. A line with no `year` gets the given one. */
export const keyed = (lines, year?) =>
  lines.map(({ rowId, ...fields }, place) => ({
    row: place + 2,
    rowId,
    fields: { ...(year && { year }), ...fields },
  }));

/** `['2 amount F01']`: each finding's row, field and code. */
export const places = (result) =>
  result.findings.map(({ row, field, code }) => [row, field, code].filter((part) => part !== null).join(' '));

export const user = (name, ...roles) => ({ name, operator: false, roles: { [ORG]: roles } });

/** On 2026-12-21, the funding year is 2026 in California and 2027 in Oregon. Set `clock.date` to move on. */
export async function openBooks({
  book = 'california',
  database = 'sqlite',
  today = '2026-12-21',
  tables = SMALL_TABLES[book],
} = {}) {
  const location = await freshLocation(database);
  const clock = { date: today, today: () => clock.date, now: () => new Date() };
  const site = await createSite(
    location,
    { book: bookNamed(book), org: ORG, name: 'Department of Air Quality' },
    clock,
  );
  atTheEnd(() => site.close());
  useCheapPasswords(site);
  const year = SMALL_TABLES[book].appropriation[0].year;

  const as = (actor = OPERATOR, org = ORG) => {
    const read = (work) => site.read({ actor, org }, work);
    const write = (work) => site.write({ actor, org }, work);
    return {
      read,
      write,
      check: (lines, header = {}) =>
        read((context) => submitBatch(context, { header, lines: keyed(lines, year), action: 'check' })),
      submit: (lines, header = {}, more = {}) =>
        write((context) =>
          submitBatch(context, { header, lines: keyed(lines, year), action: 'release', ...more }),
        ),
      /** Submits lines that must be accepted. */
      async post(lines, header = {}) {
        const result = await this.submit(lines, header);
        if (result.status === 'refused')
          throw new Error(`Refused: ${JSON.stringify(result.findings, null, 1)}`);
        return result;
      },
      /** A plain decimal, text, or the error with its message. */
      async figure(measure, named) {
        const [figure] = (await read((context) => answerFigures(context, [{ measure, arguments: named }])))
          .figures;
        return figure.value ?? figure.text ?? `${figure.error} ${figure.message}`;
      },
      async load(byTable) {
        for (const [table, records] of Object.entries(byTable)) {
          const { findings } = await write((context) =>
            changeRecords(
              context,
              table,
              records.map((values, place) => ({ row: place + 2, values })),
            ),
          );
          if (findings.some((found) => found.severity === 'fatal'))
            throw new Error(`${table}: ${JSON.stringify(findings, null, 1)}`);
        }
      },
      set: (name, value) => write((context) => changeSetting(context, name, value)),
      damage: async () =>
        (await read(({ store }) => verifyOrganization(store, site.facts.book, org))).findings.map(
          (found) => found.message,
        ),
    };
  };
  const books = { site, location, clock, year, as, ...as() };
  await books.load(tables);
  return books;
}
