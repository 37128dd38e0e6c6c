// What a sheet, a file or year maintenance would do to a table.
import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import type { RecordDifference, TableFinding, TableResult } from '../../src/api/tables';
import { isFatal, type Finding } from '../../src/edits/finding';
import { keyText } from '../../src/tables/definition';
import { actionText, tableTitle } from '../../src/tables/wording';
import { Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Hint, Section } from '../parts/layout';
import { changeTitle, Differences } from './differences';

const FIRST_SHOWN = 8;

export const hasWork = ({ added, changed, deleted, waiting, findings }: TableResult) =>
  added + changed + deleted + waiting > 0 && !findings.some(isFatal);

function Changes({
  title,
  count,
  changes,
}: {
  readonly title: string;
  readonly count: number;
  readonly changes: readonly RecordDifference[];
}) {
  const [all, setAll] = useState(false);
  if (count === 0) return null;
  const mixed = changes.some(({ table }) => table !== changes[0]?.table);
  const shown = all ? changes : changes.slice(0, FIRST_SHOWN);
  return (
    <Section title={`${title} (${count.toLocaleString('en-US')})`}>
      {shown.map((change, place) => (
        <div key={`${change.table} ${change.key}`} style={{ overflowWrap: 'anywhere' }}>
          {mixed && change.table !== shown[place - 1]?.table && <Hint>{tableTitle(change.table)}</Hint>}
          {changeTitle(change)}
          {change.before && change.after && <Differences change={change} />}
        </div>
      ))}
      {shown.length < changes.length ? (
        <Button size="small" onClick={() => setAll(true)}>
          Show more
        </Button>
      ) : (
        count > shown.length && <Hint>and {(count - shown.length).toLocaleString('en-US')} more</Hint>
      )}
    </Section>
  );
}

/** Each message names its record, since a file's rows cannot be seen from the pane. */
function named(found: TableFinding): Finding {
  const key = keyText(found.key ?? '');
  return found.message.includes(key) ? found : { ...found, message: `${key}: ${found.message}` };
}

interface ChangePreviewProps {
  readonly result: TableResult;
  readonly onChoose?: (found: Finding) => void;
  /** What a change is called. */
  readonly changing?: string;
}

export function ChangePreview({ result, onChoose, changing = 'To change' }: ChangePreviewProps) {
  const { findings, changes = [] } = result;
  const refused = new Set(findings.filter(isFatal).map(({ row, key }) => row ?? key)).size;
  const ofKind = (action: string) => changes.filter((change) => actionText(change) === action);
  return (
    <>
      {refused > 0 ? (
        <Notice intent="error">
          {refused === 1 ? '1 row is' : `${refused.toLocaleString('en-US')} rows are`} refused. Nothing is
          stored until every row passes.
        </Notice>
      ) : (
        !hasWork(result) && <Notice>There is nothing to add, change or delete.</Notice>
      )}
      <FindingList findings={findings.map(named)} onChoose={onChoose} />
      <Changes title="To delete" count={result.deleted} changes={ofKind('Deleted')} />
      <Changes title={changing} count={result.changed} changes={ofKind('Changed')} />
      <Changes title="To add" count={result.added} changes={ofKind('Added')} />
    </>
  );
}

/** What was done, with any warnings. */
export function Outcome({ text, result }: { readonly text: string; readonly result: TableResult }) {
  return (
    <>
      <Notice intent="success">{text}.</Notice>
      <FindingList findings={result.findings.map(named)} />
    </>
  );
}
