import { Button, Field, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { batchApi, type BatchSummary } from '../../src/api/batches';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { Column, Hint, SideBySide } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { StatusBadge } from './status-badge';
import { TextField } from '../parts/text-field';
import { standingOf, STATUS_TITLES, type Standing } from './wording';

const PAGE = 50;
const MOST_LISTED = 5000;

function BatchRow({ batch }: { readonly batch: BatchSummary }) {
  const { go } = useNavigation();
  return (
    <LinkRow
      title={<b>{batch.batch}</b>}
      aside={<Amount of={batch.amount} />}
      detail={
        <>
          {batch.header.description && <Hint>{batch.header.description}</Hint>}
          <StatusBadge standing={standingOf(batch)} /> {counted(batch.count, 'line')} ·{' '}
          {batch.prepared_by.join(', ')}
        </>
      }
      onClick={() => go('batch', { id: batch.batch })}
    />
  );
}

interface BatchRowsProps {
  readonly standing?: Standing;
  readonly search?: string;
  readonly empty: string;
}

function BatchRows({ standing, search, empty }: BatchRowsProps) {
  const [limit, setLimit] = useState(PAGE);
  const chosen = standing === 'awaiting' ? { awaiting: 'yes' as const } : { status: standing };
  const batches = useRead(batchApi.list, { query: { ...chosen, search, limit } });
  return (
    <Loaded query={batches}>
      {(list) => (
        <>
          <Rows empty={empty}>
            {list.map((batch) => (
              <BatchRow key={batch.batch} batch={batch} />
            ))}
          </Rows>
          {list.length === limit && limit < MOST_LISTED && (
            <Button size="small" onClick={() => setLimit(Math.min(limit * 2, MOST_LISTED))}>
              Show more
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

export function BatchList({ params }: ScreenProps) {
  const { replace } = useNavigation();
  const standing = (Object.keys(STATUS_TITLES) as Standing[]).find((one) => one === params.status);
  const [typed, setTyped] = useState('');
  const search = useSettled(typed);
  return (
    <Column>
      <SideBySide>
        <Field size="small" label="Status">
          {/* The choice is kept in the trail, so that Back from a batch returns to the same list. */}
          <Select
            size="small"
            select={{ style: { width: '100%' } }}
            value={standing ?? ''}
            onChange={(_, { value }) => replace('batches', { status: value })}
          >
            <option value="">All</option>
            {Object.entries(STATUS_TITLES).map(([status, title]) => (
              <option key={status} value={status}>
                {title}
              </option>
            ))}
          </Select>
        </Field>
        <TextField
          label="Find a batch"
          type="search"
          placeholder="ID, words, preparer"
          maxLength={100}
          value={typed}
          onChange={setTyped}
        />
      </SideBySide>
      <BatchRows
        standing={standing}
        search={search}
        empty={standing || search ? 'No batch matches.' : 'No batch has been submitted yet.'}
      />
    </Column>
  );
}

export function Approvals() {
  return (
    <Column>
      <BatchRows standing="awaiting" empty="Nothing is waiting for release." />
    </Column>
  );
}
