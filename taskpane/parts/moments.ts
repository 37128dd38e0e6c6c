// Times as people read them, in the browser's time zone.

const UNITS = [
  ['d', 86_400_000],
  ['h', 3_600_000],
  ['min', 60_000],
] as const;

/** `just now`, `5 min ago` */
export function ageText(milliseconds: number): string {
  const [unit, length] = UNITS.find(([, size]) => milliseconds >= size) ?? [];
  return length ? `${Math.floor(milliseconds / length)} ${unit} ago` : 'just now';
}

/** `Dec 21, 2026, 9:30:05 AM` */
export function momentText(iso: string): string {
  return new Date(iso).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'medium' });
}
