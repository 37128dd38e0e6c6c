import { Button } from '@fluentui/react-components';
import { useDeferredValue, useState } from 'react';
import { bankingApi, RELEASE_STATUSES, type Deposit } from '../../src/api/banking';
import { matchingText, STATUS_TITLES } from '../../src/banking/wording';
import { cents, groupedDecimal } from '../../src/money/cents';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint, SideBySide } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { ReportLinks } from '../parts/report-links';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { Choose } from '../parts/choose';
import { BankAccountChoice, useBankAccounts } from './bank-account-choice';
import { usePane } from '../shell/pane-context';

const MOST_SHOWN = 25;

function standing({ status, book, bank, book_date, bank_date, date }: Deposit): string {
  if (status !== 'N') return `${STATUS_TITLES[status]} on ${date}`;
  if (bank_date === '') return `Posted ${book_date}, not yet at the bank`;
  if (book_date === '') return `At the bank ${bank_date}, not in the books`;
  return book === bank ? 'Ready to match' : `The bank has ${groupedDecimal(cents(bank))}`;
}

function MatchNow() {
  const match = useWrite(bankingApi.match);
  return (
    <>
      <Buttons>
        <Button appearance="primary" disabled={match.isPending} onClick={() => match.mutate({ body: {} })}>
          Match now
        </Button>
      </Buttons>
      <Failure error={match.error} />
      {match.data && <Notice intent="success">{matchingText(match.data)}</Notice>}
      <FindingList findings={match.data?.findings ?? []} />
    </>
  );
}

export function Deposits({ params }: ScreenProps) {
  const { go } = useNavigation();
  const { client } = usePane();
  const [typed, setTyped] = useState({
    status: params.status ?? 'N',
    deposit: '',
    account: '',
    treasury_fund: '',
    from: '',
    to: '',
  });
  const several = useBankAccounts().length > 1;
  const [more, setMore] = useState(false);
  const search = useDeferredValue(typed);
  const bound = (name: keyof typeof typed) => ({
    value: typed[name],
    onChange: (value: string) => setTyped({ ...typed, [name]: value }),
  });
  const query = useRead(bankingApi.deposits, {
    query: { ...search, status: RELEASE_STATUSES.find((status) => status === search.status) },
  });
  return (
    <Column>
      <SideBySide>
        <TextField label="Deposit number" type="search" maxLength={40} {...bound('deposit')} />
        <Choose
          label="Status"
          choices={[...Object.entries(STATUS_TITLES), ['all', 'All']]}
          {...bound('status')}
        />
        {more && (
          <>
            <BankAccountChoice blank="Every one" {...bound('account')} />
            <TextField label="Treasury fund" maxLength={4} {...bound('treasury_fund')} />
            <TextField label="From" type="date" {...bound('from')} />
            <TextField label="To" type="date" {...bound('to')} />
          </>
        )}
      </SideBySide>
      {!more && (
        <Buttons>
          <Button size="small" onClick={() => setMore(true)}>
            More selections
          </Button>
        </Buttons>
      )}
      <Loaded query={query}>
        {({ deposits }) => (
          <>
            <Rows
              empty={
                search.status === 'N' ? 'No deposit here waits to be reconciled.' : 'No deposit matches.'
              }
            >
              {deposits.slice(0, MOST_SHOWN).map((each) => (
                <LinkRow
                  key={`${each.account} ${each.deposit} ${each.release}`}
                  title={
                    /^#\d+$/.test(each.deposit) ? `No number (item ${each.deposit})` : <b>{each.deposit}</b>
                  }
                  aside={<Amount of={each.book_date ? each.book : each.bank} />}
                  detail={[several && each.account && `Account ${each.account}`, standing(each)]
                    .filter(Boolean)
                    .join(' · ')}
                  onClick={() =>
                    go('deposit', {
                      account: each.account,
                      deposit: each.deposit,
                      release: String(each.release),
                    })
                  }
                />
              ))}
            </Rows>
            {deposits.length > MOST_SHOWN && (
              <Hint>There are more. Narrow the search, or open DAFR3330.</Hint>
            )}
          </>
        )}
      </Loaded>
      {client.can('treasury') && <MatchNow />}
      <ReportLinks
        reports={{
          DAFR3330: 'Deposit records',
          DAFR6550: 'Their transactions',
          DAFR3321: 'Deposits at the last cycle',
        }}
      />
    </Column>
  );
}
