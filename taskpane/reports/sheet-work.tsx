// Work on the workbook that takes a while: one piece at a time, with its progress and its outcome.
import { ProgressBar } from '@fluentui/react-components';
import { useMutation, useQuery, useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { Failure, Notice } from '../parts/failure';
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
  const [done, setDone] = useState<number>();
  const { mutate, isPending, error, data } = useMutation({
    networkMode: 'always',
    async mutationFn(work: (transfer: Transfer) => Promise<string>) {
      setDone(undefined);
      const sentence = await work({ onProgress: setDone });
      await queries.invalidateQueries({ queryKey: [NOTE_KEY] });
      return sentence;
    },
  });
  const outcome = (
    <>
      {isPending && <ProgressBar value={done} aria-label="Working on the sheet" />}
      <Failure error={error} />
      {data && <Notice intent="success">{data}</Notice>}
    </>
  );
  return { start: mutate, busy: isPending, outcome };
}

export type SheetWork = ReturnType<typeof useSheetWork>;
