import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Progress } from '../../src/api/tables';

export type OnProgress = (progress: Progress) => void;

const BLOCK = 5000;

/** Works through a long list, reporting as it goes and letting other requests in between blocks. */
export async function inBlocks<Item>(
  items: readonly Item[],
  stage: string,
  onProgress: OnProgress | undefined,
  work: (block: readonly Item[]) => void | Promise<void>,
): Promise<void> {
  const total = items.length;
  for (let start = 0; start < total; start += BLOCK) {
    await work(items.slice(start, start + BLOCK));
    if (total <= BLOCK) return;
    onProgress?.({ stage, done: Math.min(start + BLOCK, total), total });
    await nextTurn();
  }
}
