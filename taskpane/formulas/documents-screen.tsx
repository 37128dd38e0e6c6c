import { Button, Checkbox, Input } from '@fluentui/react-components';
import { Search20Regular } from '@fluentui/react-icons';
import { useState } from 'react';
import { figureApi } from '../../src/api/figures';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { Column, Hint } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { useBooks } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { documentDetail } from './document-words';

const LIMITS = { first: 50, most: 500 };

export function DocumentsScreen() {
  const { tables } = useBooks().books;
  const { go } = useNavigation();
  const [typed, setTyped] = useState('');
  const [onlyOpen, setOnlyOpen] = useState(true);
  const [limit, setLimit] = useState(LIMITS.first);
  const search = useSettled(typed.trim());
  const query = useRead(figureApi.documents, { query: { search, status: onlyOpen ? 'open' : 'all', limit } });
  return (
    <Column>
      <div style={{ display: 'grid', gridTemplateColumns: 'minmax(0, 1fr)' }}>
        <Input
          type="search"
          aria-label="Search documents"
          placeholder="Number, vendor or description"
          contentBefore={<Search20Regular />}
          maxLength={200}
          value={typed}
          onChange={(_, { value }) => setTyped(value)}
        />
        <Checkbox
          label="Only those with a balance"
          checked={onlyOpen}
          onChange={(_, { checked }) => setOnlyOpen(checked === true)}
        />
      </div>
      <Loaded query={query}>
        {({ documents, more }) => (
          <>
            <Rows
              empty={`No document${onlyOpen ? ' with a balance' : ''} ${search ? `matches “${search}”` : 'has been posted'}.`}
            >
              {documents.map((record) => (
                <LinkRow
                  key={record.doc}
                  title={record.doc}
                  detail={documentDetail(tables, record)}
                  aside={<Amount of={record.balance ?? '0'} />}
                  onClick={() => go('document', { doc: record.doc ?? '' })}
                />
              ))}
            </Rows>
            {more &&
              (limit < LIMITS.most ? (
                <Button onClick={() => setLimit(LIMITS.most)}>Show more</Button>
              ) : (
                <Hint>These are the {limit} moved last. Search to find others.</Hint>
              ))}
          </>
        )}
      </Loaded>
    </Column>
  );
}
