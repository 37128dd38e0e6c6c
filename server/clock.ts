import type { IsoDate } from '../src/calendar/dates';

export interface Clock {
  /** The date in the server's own time zone. */
  today(): IsoDate;
  now(): Date;
}

export const systemClock: Clock = {
  today() {
    const now = new Date();
    return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
  },
  now: () => new Date(),
};

/** The books' date stands still. The time of day, which logs and tokens use, runs on. */
export function clockOn(today: IsoDate): Clock {
  return { today: () => today, now: () => new Date() };
}
