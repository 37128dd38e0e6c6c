import { createBatchSheet, tagFor } from './batch-sheet';
import type { SheetSession, Work } from './sheet-session';

/** Copies every line to a sheet with a seed of its own, so that each is a new transaction. */
export async function copyAsNewBatch(session: SheetSession, work: Work): Promise<void> {
  const { pane, book, sheet } = session;
  const { lines, slip } = await sheet.read(work);
  work.commit('Making the sheet');
  const fields = lines.map((line) => line.fields);
  // The rest of the slip names or counts the first batch.
  const { type, edit_mode, description } = slip.header;
  await createBatchSheet(pane.workbook, book, session.books(), {
    tag: sheet.note.tag ?? tagFor(book, fields),
    header: { edit_mode, description, ...(type && { type }) },
    lines: fields,
    copied: true,
  });
}
