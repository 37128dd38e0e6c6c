import { fiscalYearOf, periodOn } from '../../src/calendar/periods';
import { CLOSED_YEAR, isSettingName, SETTINGS, withDefaults, type Settings } from '../../src/tables/settings';
import { nearest } from '../../src/tags/nearest';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import type { Store } from '../store/store';
import { logChange } from '../tables/table-store';

export interface Organization {
  readonly code: string;
  readonly name: string;
  readonly settings: Settings;
}

const chosenSettings = (json: string) => JSON.parse(json) as Record<string, string>;

export async function listOrganizations(store: Store): Promise<Organization[]> {
  const rows = await store.db
    .selectFrom('organization')
    .select(['code', 'name', 'settings'])
    .orderBy('code')
    .execute();
  return rows.map((row) => ({ ...row, settings: withDefaults(chosenSettings(row.settings)) }));
}

export async function readOrganization(store: Store, code: string): Promise<Organization> {
  const row = await store.db
    .selectFrom('organization')
    .select(['code', 'name', 'settings'])
    .where('code', '=', code)
    .executeTakeFirst();
  if (!row) throw refusal('Q01', `There is no organization ${code}.`);
  return { ...row, settings: withDefaults(chosenSettings(row.settings)) };
}

/** The number of the organization's last journal line. */
export async function journalPosition({ store, org }: Pick<Context, 'store' | 'org'>): Promise<number> {
  return (
    await store.db
      .selectFrom('organization')
      .select('position')
      .where('code', '=', org)
      .executeTakeFirstOrThrow()
  ).position;
}

export async function changeSetting(context: Context, name: string, typed: string): Promise<Settings> {
  const { store, org } = context;
  if (!isSettingName(name)) {
    const names = Object.keys(SETTINGS);
    const guess = nearest(name, names, 4);
    throw refusal('Q02', `There is no setting "${name}".${guess ? ` Did you mean ${guess}?` : ''}`, {
      remedy: `Use one of ${names.join(', ')}.`,
    });
  }
  requireRole(context, SETTINGS[name].role);
  const value = typed.trim().toLowerCase();
  if (!SETTINGS[name].accepts.test(value))
    throw refusal('Q02', `${name} takes ${SETTINGS[name].values}, not "${typed}".`);
  const closed = context.organization.settings[CLOSED_YEAR];
  const priorYear = fiscalYearOf(periodOn(context.book.calendar, context.today)) - 1;
  if (name === 'prior-year-open' && value === 'yes' && Number(closed) >= priorYear)
    throw refusal('Q03', `Fiscal year ${closed} is closed, so its month 13 cannot be opened.`, {
      remedy: 'Undo the close, if the new year has not been opened. Otherwise post in the current month.',
    });
  const row = await store.db
    .selectFrom('organization')
    .select('settings')
    .where('code', '=', org)
    .executeTakeFirstOrThrow();
  const before = chosenSettings(row.settings);
  if (withDefaults(before)[name] === value) return withDefaults(before);
  const after = { ...before, [name]: value };
  await store.db
    .updateTable('organization')
    .set({ settings: JSON.stringify(after) })
    .where('code', '=', org)
    .execute();
  await logChange(context, 'organization', name, { value: withDefaults(before)[name] }, { value });
  return withDefaults(after);
}

export async function renameOrganization(context: Context, typed: string): Promise<string> {
  const { store, org, organization } = context;
  requireRole(context, 'tables');
  const name = typed.trim();
  if (name === '') throw refusal('Q02', 'The organization’s name is blank.');
  if (name === organization.name) return name;
  await store.db.updateTable('organization').set({ name }).where('code', '=', org).execute();
  await logChange(context, 'organization', 'name', { value: organization.name }, { value: name });
  return name;
}
