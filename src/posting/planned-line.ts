import type { Finding } from '../edits/finding';
import type { Cents } from '../money/cents';
import type { Effect } from './effects';
import type { BatchLine, Coding, LineFields } from './line';
import type { Profile } from './profile';

/** A coding with its key. Lines of one plan that are coded alike share one. */
export interface KeyedCoding {
  readonly key: string;
  readonly coding: Coding;
}

/** A line that passed its data and document edits, with all that posting it will do. */
export interface PlannedLine {
  readonly source: BatchLine;
  readonly org: string;
  readonly fields: Readonly<LineFields>;
  readonly profile: Profile;
  /** Negative when reversed. */
  readonly amount: Cents;
  readonly liquidated: Cents;
  readonly coding: KeyedCoding;
  /** The coding of the document liquidated. The line's own when it liquidates none. */
  readonly liquidatedCoding: KeyedCoding;
  readonly effects: readonly Effect[];
}

/** Places a fund finding on a line. `W` in its override field turns a fatal one into a warning. */
export function onLine(line: PlannedLine, found: Finding): Finding {
  const placed = { ...found, row: line.source.row, line: line.source.sequence };
  return found.severity === 'fatal' && line.fields.override === 'W'
    ? { ...placed, severity: 'warning', overridden: true }
    : placed;
}
