import { periodText, type Period } from '../calendar/periods';

export const NO_MONTH = 'none';

/** A close names its month, so the next month stays open in its turn when the calendar moves on. */
export function priorMonthIsOpen(settings: Readonly<Record<string, string>>, priorMonth: Period): boolean {
  const closedThrough = settings['closed-through'] ?? NO_MONTH;
  return (
    settings['prior-month-open'] === 'yes' &&
    (closedThrough === NO_MONTH || closedThrough < periodText(priorMonth))
  );
}
