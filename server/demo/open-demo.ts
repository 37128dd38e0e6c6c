// Builds the demo department by posting its history through the real engine.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROLES } from '../../src/api/roles';
import type { Book } from '../../src/books/book';
import { demoCodesOf } from '../../src/books/demos';
import { addDays, type IsoDate } from '../../src/calendar/dates';
import { firstDayOf, fiscalYearOf, fundingYearOf, periodOf, periodOn } from '../../src/calendar/periods';
import { findingText, isFatal, type Finding } from '../../src/edits/finding';
import { addAllocatingDemo } from '../allocating/demo';
import { addBankingDemo } from '../banking/demo';
import { submitBatch } from '../batches/submit';
import type { Clock } from '../clock';
import { addClosingDemo } from '../closing/demo';
import { addCollectingDemo } from '../collecting/demo';
import { createSite, openSite, type Location } from '../open-site';
import { addPayingDemo } from '../paying/demo';
import { Refusal, refusal } from '../refusal';
import { OPERATOR, Site, type Context } from '../site';
import { changeRecords } from '../tables/change-records';
import { addUser } from '../users/users';
import { DemoActivity, type DemoBatch } from './activity';
import { DEMO_ORG, demoTables } from './department';

/** Each leaves some work of its own for a visitor to do. */
const SUBSYSTEMS = [addPayingDemo, addCollectingDemo, addBankingDemo, addAllocatingDemo, addClosingDemo];

const operator = { actor: OPERATOR, org: DEMO_ORG.org };
const accountant = {
  actor: { name: 'accountant', operator: false, roles: { [DEMO_ORG.org]: ['prepare' as const] } },
  org: DEMO_ORG.org,
};

function mustPass({ findings }: { findings: readonly Finding[] }): void {
  const fatal = findings.find(isFatal);
  if (fatal) throw new Error(`The demo was refused: ${findingText(fatal)}`);
}

async function submit(context: Context, { description, tag, lines }: DemoBatch): Promise<void> {
  const type = context.book.tags.find(({ id }) => id === tag)?.batchType;
  mustPass(
    await submitBatch(context, {
      header: { type, description },
      lines: lines.map((fields, place) => ({ row: place + 1, fields })),
      action: 'release',
    }),
  );
}

/** The fiscal year's first day, or early enough to give three months of history. */
function firstDay({ calendar }: Book, today: IsoDate): IsoDate {
  const yearStart = periodOf(fiscalYearOf(periodOn(calendar, today)), 1);
  return firstDayOf(calendar, Math.min(yearStart, periodOn(calendar, addDays(today, -90))));
}

async function postHistory(site: Site): Promise<void> {
  const { book } = site.facts;
  const codes = demoCodesOf(book);
  const today = site.clock.today();
  const start = firstDay(book, today);
  const years = [
    ...new Set(
      [start, today].map((date) => String(fundingYearOf(book.calendar, periodOn(book.calendar, date)))),
    ),
  ];
  await site.write(operator, async (context) => {
    for (const [table, records] of demoTables(codes, years))
      mustPass(
        await changeRecords(
          context,
          table,
          records.map((values, place) => ({ row: place + 1, values })),
        ),
      );
    await addUser(context, { name: 'accountant', fullName: 'Demo accountant', roles: ['prepare', 'tables'] });
    await addUser(context, {
      name: 'approver',
      fullName: 'Demo approver',
      roles: ['release', 'prepare', 'override', 'interagency'],
    });
    await addUser(context, { name: 'administrator', fullName: 'Demo administrator', roles: ROLES });
  });

  let date = start;
  const past = new Site(
    site.database,
    site.facts,
    {
      today: () => date,
      now: () => new Date(Math.min(Date.parse(`${date}T17:00Z`), site.clock.now().getTime())),
    },
    site.secrets,
  );
  const activity = new DemoActivity(book, codes);
  for (; date <= today; date = addDays(date, 1)) {
    const batches = [...(date === start ? [activity.openingCash(date)] : []), ...activity.on(date)];
    for (const batch of batches) await past.write(operator, (context) => submit(context, batch));
  }
  for (const add of SUBSYSTEMS) await site.write(operator, add);
  await site.write(accountant, (context) =>
    submit(context, { ...activity.claims(today, 3), description: 'Invoices for the approver to release' }),
  );
}

/** With no location, the demo lives in a temporary folder until the process ends. Real books are never opened as a demo. */
export async function openDemo(wanted: Location | undefined, book: Book, clock: Clock): Promise<Site> {
  const location = wanted ?? { data: mkdtempSync(join(tmpdir(), 'fundsheet-demo-')) };
  if (!wanted && 'data' in location)
    process.once('exit', () => rmSync(location.data, { recursive: true, force: true }));
  const existing = await openSite(location, clock).catch((error: unknown) => {
    if (error instanceof Refusal && error.findings[0]?.code === 'Q01') return undefined;
    throw error;
  });
  if (existing?.facts.demo) return existing;
  if (existing) {
    await existing.close();
    throw refusal('Q02', 'These are real books, and demo data never mixes with them.', {
      remedy: 'Leave out --demo, or give the demo an empty folder.',
    });
  }
  const site = await createSite(location, { book, ...DEMO_ORG, demo: true }, clock);
  await postHistory(site);
  return site;
}
