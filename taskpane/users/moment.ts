/** `Dec 21, 2026, 4:30 PM`, in the reader's own time zone. */
export function momentText(iso: string): string {
  return new Date(iso).toLocaleString('en-US', { dateStyle: 'medium', timeStyle: 'short' });
}
