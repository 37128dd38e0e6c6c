// Work on the workbook that takes a while: one piece at a time, with its progress and its outcome.
import { useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { Notice } from '../parts/failure';
import { Progress, useLongWork } from '../parts/long-work';
import { usePane } from '../shell/pane-context';
import type { Transfer } from '../workbook/workbook';
import { readNote, type ReportNote } from './pulled-report';

const NOTE_KEY = 'report note';

export interface ActiveReport {
  readonly sheet: string;
  readonly note: ReportNote;
}

/** The report on the active sheet, if it has one. */
export function useActiveReport(): ActiveReport | undefined {
  const { workbook } = usePane();
  const [selected, setSelected] = useState('');
  useEffect(() => workbook.onSelect(({ sheet }) => setSelected(sheet)), [workbook]);
  const { data } = useQuery({
    queryKey: [NOTE_KEY, selected],
    networkMode: 'always',
    gcTime: 0,
    async queryFn() {
      const { sheet } = await workbook.selection();
      const note = await readNote(workbook, sheet);
      return note ? { sheet, note } : null;
    },
  });
  return data ?? undefined;
}

export function useSheetWork() {
  const queries = useQueryClient();
  const work = useLongWork(async (task: (transfer: Transfer) => Promise<string>, transfer) => {
    const sentence = await task(transfer);
    await queries.invalidateQueries({ queryKey: [NOTE_KEY] });
    return sentence;
  });
  const outcome = (
    <>
      <Progress work={work} label="Working on the sheet" />
      {work.result && <Notice intent="success">{work.result}</Notice>}
    </>
  );
  return { start: work.start, busy: work.running, outcome };
}

export type SheetWork = ReturnType<typeof useSheetWork>;
