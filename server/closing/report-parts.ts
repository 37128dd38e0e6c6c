// What the year-end reports share.
import { fiscalYearOf } from '../../src/calendar/periods';
import { titleOf } from '../../src/tables/catalog';
import { refusal } from '../refusal';
import { column, type Asked } from '../reports/definition';
import { priorYear } from './read-year';
import type { Run } from './runs';

export const YEAR_END = { family: 'Year end', period: 'PY' } as const;

export const FUND = column('fund', 'Fund', 'code');
export const ACCOUNT = column('account', 'Account', 'code');
export const TITLE = column('title', 'Title', 'text', 32);

export const yearOf = ({ span }: Asked) => fiscalYearOf(span.to);

export const byFund = ({ tables }: Asked) => ({
  column: 'fund',
  titles: Object.fromEntries(tables.all('fund').map((fund) => [fund.code ?? '', titleOf('fund', fund)])),
});

/** A step that has not been done is shown as it would be done now, which only the prior year can be. */
export function stateNote(asked: Asked, run: Run | undefined, step: 'closed' | 'opened'): [string, string] {
  const year = yearOf(asked);
  if (run) return ['State', `Posted on ${run.date} by ${run.user}`];
  if (year === priorYear(asked.context)) return ['State', 'Preview. Nothing has posted'];
  throw refusal('Q01', `Fiscal year ${step === 'closed' ? year : year + 1} has not been ${step}.`, {
    remedy: 'Leave the period out for the prior year, or name a year whose year end was done.',
  });
}
