// A form sends its record as row 1, which means nothing to the person keying it.
import { Refused } from '../../src/client/api';
import type { Finding } from '../../src/edits/finding';
import { Failure } from '../parts/failure';
import { FindingList } from '../parts/finding-list';

export const rowless = (findings: readonly Finding[]): Finding[] =>
  findings.map((found) => ({ ...found, row: null, field: null }));

export function RowlessFailure({ error }: { readonly error: Error | null }) {
  if (!(error instanceof Refused)) return <Failure error={error} />;
  return (
    <div role="alert">
      <FindingList findings={rowless(error.findings)} />
    </div>
  );
}
