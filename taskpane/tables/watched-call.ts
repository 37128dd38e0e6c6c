// A long request, with the server's own progress.
import { tableApi } from '../../src/api/tables';
import { newId } from '../../src/client/api';
import type { Client } from '../../src/client/client';
import type { Transfer } from '../workbook/workbook';

const ASK_EVERY_MILLISECONDS = 400;
const STAGES = ['Read', 'Checked', 'Stored'];

/** `call` passes the ID on as the request's `progress`. A preview has no last stage. */
export async function watched<Answer>(
  { api }: Client,
  { onProgress }: Transfer,
  preview: boolean,
  call: (progress: string) => Promise<Answer>,
): Promise<Answer> {
  const id = newId();
  let timer: ReturnType<typeof setTimeout> | undefined;
  async function ask(): Promise<void> {
    // The request itself reports any failure.
    const answer = await api.call(tableApi.progress, { params: { id } }).catch(() => undefined);
    if (timer === undefined) return;
    if (answer?.progress) {
      const { stage, done, total } = answer.progress;
      onProgress?.((STAGES.indexOf(stage) + done / total) / (STAGES.length - (preview ? 1 : 0)));
    }
    timer = setTimeout(() => void ask(), ASK_EVERY_MILLISECONDS);
  }
  timer = setTimeout(() => void ask(), ASK_EVERY_MILLISECONDS);
  try {
    return await call(id);
  } finally {
    clearTimeout(timer);
    timer = undefined;
  }
}

export const MAY_BE_STORED = 'The server may still store it, whole. Preview again to see.';
