// What a person types about a payment.
import type { IsoDate } from '../../src/calendar/dates';
import { readDate } from '../../src/calendar/typed-date';
import { refusal } from '../refusal';
import type { Context } from '../site';

export function reasonGiven(typed: string): string {
  if (typed.trim() === '')
    throw refusal('Q02', 'The reason is blank.', { remedy: 'Say why, for the record.' });
  return typed.trim();
}

/** Blank is today. */
export function dateSince(
  { today }: Context,
  typed: string | undefined,
  event: string,
  earliest: IsoDate,
): IsoDate {
  const date = typed?.trim() ? readDate(typed) : today;
  if (!date || date < earliest || date > today)
    throw refusal('Q02', `"${typed}" is not a date from the ${event}, on ${earliest}, to today.`);
  return date;
}
