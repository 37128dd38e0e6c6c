import type { BatchDetail } from '../../src/api/batches';

export interface TaskProps {
  /** The batch as it was when the task began. Its version goes with the write. */
  readonly batch: BatchDetail;
  readonly onClose: () => void;
}
