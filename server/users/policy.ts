// Each organization sets a sign-in policy. A user of several is held to the strictest of each setting.
import {
  LONGEST_IDLE_MINUTES,
  POLICY,
  POLICY_NAMES,
  type PolicyName,
  type PolicySettings,
} from '../../src/api/users';
import { refusal } from '../refusal';
import type { Context } from '../site';
import { replacing, type Store } from '../store/store';
import { logHere } from './security-log';

const DAY_MILLISECONDS = 86_400_000;

const between = (least: number, most: number) => (value: string) =>
  /^[1-9]\d*$/.test(value) && Number(value) >= least && Number(value) <= most;

const ACCEPTS: Readonly<Record<PolicyName, (value: string) => boolean>> = {
  'lock-out-tries': (value) => value === 'off' || between(1, 20)(value),
  'password-days': (value) => value === 'off' || between(1, 999)(value),
  'password-reuse': (value) => value === 'yes' || value === 'no',
  'idle-minutes': between(5, LONGEST_IDLE_MINUTES),
};

/** A limit that is off is Infinity. */
export interface Policy {
  readonly tries: number;
  readonly passwordDays: number;
  readonly reuse: boolean;
  readonly idleMinutes: number;
}

function settingsFrom(rows: readonly { name: string | null; value: string | null }[]): PolicySettings {
  const entries = POLICY_NAMES.map((name) => [
    name,
    rows.find((row) => row.name === name)?.value ?? POLICY[name].default,
  ]);
  return Object.fromEntries(entries) as PolicySettings;
}

export async function policyOfUser(store: Store, user: string): Promise<Policy> {
  const rows = await store.db
    .selectFrom('membership')
    .leftJoin('security_policy', 'security_policy.org', 'membership.org')
    .select(['membership.org', 'name', 'value'])
    .where('user', '=', user)
    .where('revoked', '=', 0)
    .execute();
  const orgs = rows.length > 0 ? rows.map(({ org }) => org) : [''];
  const each = orgs.map((org) => settingsFrom(rows.filter((row) => row.org === org)));
  const lowest = (name: PolicyName) =>
    Math.min(...each.map((settings) => (settings[name] === 'off' ? Infinity : Number(settings[name]))));
  return {
    tries: lowest('lock-out-tries'),
    passwordDays: lowest('password-days'),
    reuse: each.every((settings) => settings['password-reuse'] === 'yes'),
    idleMinutes: lowest('idle-minutes'),
  };
}

/** Zero or less once the password has expired. */
export function daysLeft({ passwordDays }: Policy, setAt: string, now: string): number {
  return Math.ceil(passwordDays - (Date.parse(now) - Date.parse(setAt)) / DAY_MILLISECONDS);
}

export async function readPolicy({ store, org }: Context): Promise<PolicySettings> {
  return settingsFrom(
    await store.db.selectFrom('security_policy').select(['name', 'value']).where('org', '=', org).execute(),
  );
}

export async function changePolicy(
  context: Context,
  typed: Readonly<Partial<Record<string, string>>>,
): Promise<PolicySettings> {
  const before = await readPolicy(context);
  for (const [typedName, typedValue = ''] of Object.entries(typed)) {
    const name = POLICY_NAMES.find((known) => known === typedName);
    if (!name)
      throw refusal('Q02', `There is no policy setting "${typedName}".`, {
        remedy: `Use one of ${POLICY_NAMES.join(', ')}.`,
      });
    const value = typedValue.trim().toLowerCase();
    if (!ACCEPTS[name](value))
      throw refusal('Q02', `"${POLICY[name].title}" takes ${POLICY[name].values}, not "${typedValue}".`);
    if (value === before[name]) continue;
    await context.store.insert(
      'security_policy',
      ['org', 'name', 'value'],
      [[context.org, name, value]],
      replacing(['org', 'name'], ['value']),
    );
    await logHere(context, [
      { event: 'policy-changed', detail: `${POLICY[name].title}: from ${before[name]} to ${value}` },
    ]);
  }
  return readPolicy(context);
}
