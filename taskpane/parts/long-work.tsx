// Progress and cancel for work that may take more than a moment.
import { Button, ProgressBar } from '@fluentui/react-components';
import { useMutation } from '@tanstack/react-query';
import { useRef, useState } from 'react';
import type { Transfer } from '../workbook/workbook';
import { Failure, Notice } from './failure';
import { Hint } from './layout';

interface WorkState {
  readonly running: boolean;
  /** From 0 to 1. Undefined until the work says. */
  readonly done: number | undefined;
  readonly cancelled: boolean;
  readonly error: Error | null;
  readonly cancel: () => void;
}

export interface LongWork<Input, Result> extends WorkState {
  readonly start: (input: Input) => void;
  readonly result: Result | undefined;
}

/** `work` passes the transfer on to the workbook and to the server. */
export function useLongWork<Input = void, Result = unknown>(
  work: (input: Input, transfer: Required<Transfer>) => Promise<Result>,
): LongWork<Input, Result> {
  const controller = useRef<AbortController>(undefined);
  const [done, setDone] = useState<number>();
  const [stopped, setStopped] = useState(false);
  const mutation = useMutation({
    mutationFn(input: Input) {
      controller.current = new AbortController();
      setDone(undefined);
      setStopped(false);
      return work(input, { signal: controller.current.signal, onProgress: setDone });
    },
  });
  return {
    start: (input) => mutation.mutate(input),
    cancel() {
      setStopped(true);
      controller.current?.abort();
    },
    running: mutation.isPending,
    done,
    result: mutation.data,
    cancelled: stopped && mutation.isError,
    error: stopped ? null : mutation.error,
  };
}

/** A stretch of a transfer's progress, for one step of several. */
export function stretchOf({ signal, onProgress }: Transfer, from: number, to: number): Transfer {
  return { signal, onProgress: (done) => onProgress?.(from + done * (to - from)) };
}

interface ProgressProps {
  readonly work: WorkState;
  readonly label: string;
  /** What a cancel leaves behind. */
  readonly cancelled?: string;
}

/** The bar while the work runs, and afterwards why it stopped short, if it did. */
export function Progress({ work, label, cancelled = '' }: ProgressProps) {
  if (work.cancelled) return <Notice>Cancelled. {cancelled}</Notice>;
  if (!work.running) return <Failure error={work.error} />;
  return (
    <div
      style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr) auto', gap: 8, alignItems: 'center' }}
    >
      <div role="status">
        <Hint>{label}</Hint>
        <ProgressBar
          thickness="large"
          aria-label={label}
          value={work.done === undefined ? undefined : Math.min(work.done, 1)}
        />
      </div>
      <Button size="small" onClick={work.cancel}>
        Cancel
      </Button>
    </div>
  );
}
