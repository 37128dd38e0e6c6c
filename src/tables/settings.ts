// An organization's settings. They carry into each new year by themselves.
import type { Role } from '../api/roles';

/** The roles that change settings. */
export type SettingRole = Extract<Role, 'tables' | 'close' | 'security'>;

export interface SettingDefinition {
  readonly title: string;
  readonly role: SettingRole;
  readonly default: string;
  readonly accepts: RegExp;
  /** What `accepts` takes, in words. */
  readonly values: string;
}

const yesOrNo = (title: string, byDefault: 'yes' | 'no', role: SettingRole): SettingDefinition => ({
  title,
  role,
  default: byDefault,
  accepts: /^(yes|no)$/,
  values: 'yes or no',
});

export const SETTINGS = {
  'prior-month-open': yesOrNo('The prior month takes postings until it is closed', 'no', 'close'),
  'prior-year-open': yesOrNo('Month 13 of the prior year takes postings', 'no', 'close'),
  'closed-through': {
    title: 'The last month closed at month end',
    role: 'close',
    default: 'none',
    accepts: /^(none|(19|2[0-6])\d\d\/(0[1-9]|1[0-2]))$/,
    values: 'a fiscal month such as 2026/05, or none',
  },
  'roll-revolving-fund': yesOrNo(
    'The close moves revolving fund documents into the new funding year',
    'no',
    'close',
  ),
  'roll-uncleared-collections': yesOrNo(
    'The close moves uncleared collections into the new funding year',
    'no',
    'close',
  ),
  'close-shared-cash': yesOrNo(
    'The close takes a shared fund’s treasury cash to fund balance, clearing',
    'no',
    'close',
  ),
  'two-person-release': yesOrNo('Whoever prepared a batch cannot release it', 'yes', 'security'),
  'index-required': yesOrNo('Every line with a PCA needs an index', 'no', 'tables'),
  'budget-sequence-required': yesOrNo('Every appropriation line needs a budget sequence', 'no', 'tables'),
  'first-funding-year': {
    title: 'The earliest funding year that takes postings',
    role: 'close',
    default: '1985',
    accepts: /^(19|2[0-6])\d\d$/,
    values: 'a four-digit year',
  },
  'cycle-time': {
    title: 'When the server runs the nightly cycle, in its own time zone',
    role: 'tables',
    default: '22:00',
    accepts: /^(([01]\d|2[0-3]):[0-5]\d|off)$/,
    values: 'a time such as 22:00, or off',
  },
  'vendor-purge-day': {
    title: 'The day of each year on which the cycle purges vendors',
    role: 'tables',
    default: '12-31',
    accepts: /^((0[1-9]|1[0-2])-(0[1-9]|1\d|2[0-8])|(0[13-9]|1[0-2])-(29|30)|(0[13578]|1[02])-31|off)$/,
    values: 'a month and day such as 12-31, or off',
  },
} as const satisfies Record<string, SettingDefinition>;

export type SettingName = keyof typeof SETTINGS;

/** The latest closed fiscal year. Only the year-end close sets it, and no month up to its end takes postings. */
export const CLOSED_YEAR = 'closed-year';
export type Settings = Readonly<Record<SettingName, string>> & { readonly [CLOSED_YEAR]?: string };

export function isSettingName(name: string): name is SettingName {
  return Object.hasOwn(SETTINGS, name);
}

export function withDefaults(chosen: Readonly<Record<string, string>>): Settings {
  const entries = Object.entries(SETTINGS).map(([name, setting]) => [name, chosen[name] ?? setting.default]);
  if (chosen[CLOSED_YEAR]) entries.push([CLOSED_YEAR, chosen[CLOSED_YEAR]]);
  return Object.fromEntries(entries) as Settings;
}
