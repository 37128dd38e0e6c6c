// Previews, submits and holds a sheet's unsent rows. Each begins by reading the sheet again.
import { batchApi, type BatchDetail } from '../../src/api/batches';
import { correctionApi } from '../../src/api/corrections';
import { Refused, Unreachable } from '../../src/client/api';
import { isFatal, type Finding } from '../../src/edits/finding';
import { counted } from '../../src/words';
import { askAboutRows, followCorrection, updateStatuses, writeCells } from './follow-rows';
import { askAboutLikeRows } from './like-rows';
import { pinFindings } from './server-findings';
import type { SheetNote } from './sheet-note';
import { statusCell } from './sheet-reading';
import type { SheetSession, Work } from './sheet-session';
import { cellsFor, wantedCells } from './status-cells';
import { hiddenRowsOf, type SheetView } from './watched-sheet';

const bodyOf = ({ reading, unsent }: SheetView) => ({
  header: reading.slip.header,
  lines: unsent.map(({ id, line }) => ({ ...line, rowId: id })),
});

/** The same text for as long as a preview holds good. */
export const contentOf = ({ reading, unsent }: SheetView): string =>
  JSON.stringify(reading.slip.header) + unsent.map(({ id }) => id).join();

/** A correction can be sent back only to the very batch that it was pulled from. */
export const isOutdated = ({ correcting }: SheetNote, stored: BatchDetail | undefined): boolean =>
  correcting !== undefined &&
  stored !== undefined &&
  (stored.version !== correcting.version || stored.status === 'posted' || stored.status === 'deleted');

async function freshView(session: SheetSession, work: Work, sending = true): Promise<SheetView> {
  const { sheet } = session;
  session.change({ outcome: undefined });
  const toldOfHidden = sheet.view !== undefined && hiddenRowsOf(sheet.view).length > 0;
  sheet.serverFindings = undefined;
  const reading = await sheet.read(work);
  if (!sheet.note.correcting) await askAboutRows(session, sheet.track(reading), work.signal);
  const newlyAlike = await askAboutLikeRows(session, reading, work.signal);
  const view = await session.show(reading, work);
  if (view.unsent.length === 0 && !view.sheetFindings.some(isFatal))
    throw new Error(
      view.rows.length === 0 ? 'The sheet has no lines yet.' : 'Every row has been sent already.',
    );
  if (sending && newlyAlike > 0)
    throw new Error(
      `Nothing was sent, since ${counted(newlyAlike, 'row')} may have been sent from another sheet. See the warnings. If the rows are new, choose the same step again.`,
    );
  // A host need not say when rows are hidden.
  if (!toldOfHidden && hiddenRowsOf(view).length > 0)
    throw new Error(
      'Nothing was sent, since the batch has hidden rows. If they belong in it, choose the same step again.',
    );
  return view;
}

async function showFindings(
  session: SheetSession,
  view: SheetView,
  findings: readonly Finding[],
): Promise<void> {
  session.sheet.serverFindings = pinFindings(bodyOf(view), findings, view.check.findings);
  await session.show();
}

export async function previewSheet(session: SheetSession, work: Work): Promise<void> {
  const view = await freshView(session, work, false);
  if (view.sheetFindings.some(isFatal)) return session.change({ outcome: { kind: 'refused' } });
  const { org } = session.sheet.note;
  const result = await session.pane.client.api.call(batchApi.check, {
    org,
    body: bodyOf(view),
    signal: work.signal,
  });
  await showFindings(session, view, result.findings);
  session.change({ outcome: { kind: 'preview', result, content: contentOf(view) } });
}

/** Writes the row IDs against a reading of this very moment, and refuses if the rows are not those that were checked. */
async function writeRowIds(session: SheetSession, view: SheetView): Promise<void> {
  const now = session.sheet.track(await session.sheet.read());
  if (contentOf({ ...view, ...now }) !== contentOf(view))
    throw new Error('The sheet changed while it was being checked, so nothing was sent. Submit it again.');
  const wanted = wantedCells(now.reading, now.rows, now.written);
  for (const { line, id } of now.unsent) wanted.set(line.row, cellsFor(id));
  await writeCells(session, now.reading, wanted);
}

export async function submitSheet(session: SheetSession, work: Work, hold: boolean): Promise<void> {
  const { client, workbook } = session.pane;
  const { id, note } = session.sheet;
  const { site, user } = client.state();
  const view = await freshView(session, work);
  // The cache may be behind, so a server that answers is the judge. One that does not is sent no known error.
  const doomed =
    !client.state().online && !hold && view.check.header.editMode === 2 && view.findings.some(isFatal);
  if (doomed || view.sheetFindings.some(isFatal)) return session.change({ outcome: { kind: 'refused' } });
  if (!site || !user) throw new Error('Sign in again, then submit.');

  work.commit(hold ? 'Holding the batch' : 'Submitting the batch');
  const name = (await workbook.sheets()).find((sheet) => sheet.id === id)?.name ?? '';
  await writeRowIds(session, view);
  const body = { ...bodyOf(view), hold };
  const key = await client.outbox.add(
    { site: site.id, user: user.name, org: note.org, sheet: { id, name }, body },
    true,
  );
  await sendEntry(session, view, key).finally(() => client.outbox.leave(key));
}

/** An entry that stays in the outbox is reported from there. */
async function sendEntry(session: SheetSession, view: SheetView, key: string): Promise<void> {
  const { client } = session.pane;
  if (client.state().online) await client.outbox.send();
  const { state, result, findings = [] } = client.state().outbox.find((entry) => entry.key === key) ?? {};

  if (state === 'refused') {
    await client.outbox.remove(key);
    await showFindings(session, view, findings);
    return session.change({ outcome: { kind: 'refused' } });
  }
  const recorded = await updateStatuses(session);
  if (!result || !recorded) return;
  // The outbox has nothing more to tell, once the sheet and this screen have the result.
  await client.outbox.remove(key);
  session.change({ outcome: { kind: 'accepted', result } });
  await client.sync().catch(unlessUnreachable);
}

function unlessUnreachable(error: unknown): void {
  if (!(error instanceof Unreachable)) throw error;
}

/** The batch's version makes this happen once: a repeat, or a copy of the sheet, is refused as out of date. */
export async function sendCorrection(session: SheetSession, work: Work, submit: boolean): Promise<void> {
  const { client } = session.pane;
  const { correcting, org } = session.sheet.note;
  const view = await freshView(session, work);
  if (!correcting || view.sheetFindings.some(isFatal))
    return session.change({ outcome: { kind: 'refused' } });
  const { batch, version } = correcting;
  const taken = new Set<string>();
  const lines = view.unsent.map(({ line }) => {
    const transaction = statusCell(view.reading, line.row, 'transaction');
    if (!transaction.startsWith(`${batch}-`) || taken.has(transaction)) return line;
    taken.add(transaction);
    return { ...line, sequence: Number(transaction.slice(batch.length + 1)) || undefined };
  });

  work.commit('Sending the correction');
  try {
    const body = { version, header: view.reading.slip.header, lines, submit };
    const result = await client.api.call(correctionApi.change, { org, params: { id: batch }, body });
    const postedBefore =
      session.state().stored?.lines.filter(({ status }) => status === 'posted').length ?? 0;
    await followCorrection(session, true);
    const { stored } = session.state();
    // Once any of these rows has posted, the sheet must not be sent again.
    if (stored && stored.line_count - stored.unposted_count === postedBefore)
      await session.keepNote({ correcting: { batch, version: stored.version } });
    await showFindings(session, view, result.findings);
    session.change({ outcome: { kind: 'accepted', result } });
    await client.sync().catch(unlessUnreachable);
  } catch (error) {
    if (!(error instanceof Refused) || error.status !== 422) {
      if (error instanceof Refused) await followCorrection(session);
      throw error;
    }
    await showFindings(session, view, error.findings);
    session.change({ outcome: { kind: 'refused' } });
  }
}
