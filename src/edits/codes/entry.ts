export interface CodeEntry {
  /** The cause, as the reference gives it. */
  readonly cause: string;
  readonly remedy: string;
  readonly severity?: 'warning';
}

export const entry = (cause: string, remedy: string): CodeEntry => ({ cause, remedy });
export const warning = (cause: string, remedy: string): CodeEntry => ({ cause, remedy, severity: 'warning' });
