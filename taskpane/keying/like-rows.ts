// A row that was pasted from another sheet without its ID is known only by its content, so it gets a warning.
import { batchApi } from '../../src/api/batches';
import { Unreachable } from '../../src/client/api';
import { finding, type Finding } from '../../src/edits/finding';
import { MOST_LINES_IN_A_BATCH } from '../../src/tags/keyed-line';
import { fingerprintOf } from './fingerprint';
import type { SheetReading } from './sheet-reading';
import type { SheetSession } from './sheet-session';
import type { TrackedSheet } from './watched-sheet';

/** A row whose ID stands beside it has been vouched for: submitted before, or treated as new. */
const unvouched = ({ unsent, written }: TrackedSheet) =>
  unsent.filter(({ line, id }) => written.get(line.row) !== id).map(({ line }) => line);

export function likeRowFindings(sheet: TrackedSheet, likeRows: ReadonlyMap<string, string>): Finding[] {
  return (likeRows.size === 0 ? [] : unvouched(sheet)).flatMap(({ row, fields }) => {
    const transaction = likeRows.get(fingerprintOf(fields));
    if (!transaction) return [];
    return finding('E21', `A row with the very same values was sent as transaction ${transaction}.`, {
      row,
      severity: 'warning',
      remedy: 'If this is that row, delete it. If it is a new transaction, send it as it is.',
    });
  });
}

/** Gives how many rows get a warning that the user has not yet been shown. */
export async function askAboutLikeRows(
  { pane: { client }, sheet }: SheetSession,
  reading: SheetReading,
  signal?: AbortSignal,
): Promise<number> {
  const { org, correcting, copied } = sheet.note;
  if (correcting || copied || !client.state().online) return 0;
  const lines = unvouched(sheet.track(reading)).slice(0, MOST_LINES_IN_A_BATCH);
  if (lines.length === 0) return 0;
  const all = lines.map(({ fields }) => fingerprintOf(fields));
  const body = { fingerprints: [...new Set(all)] };
  try {
    const rows = await client.api.call(batchApi.likeRows, { org, body, signal, patience: 60_000 });
    const shown = new Set(
      sheet.view?.sheetFindings.flatMap(({ code, row }) => (code === 'E21' ? [row] : [])),
    );
    sheet.likeRows = new Map(rows.map(({ fingerprint, transaction }) => [fingerprint, transaction]));
    return lines.filter(({ row, fields }) => sheet.likeRows.has(fingerprintOf(fields)) && !shown.has(row))
      .length;
  } catch (error) {
    if (error instanceof Unreachable) return 0;
    throw error;
  }
}
