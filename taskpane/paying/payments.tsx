import { useDeferredValue, useState } from 'react';
import { payingApi } from '../../src/api/paying';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { BankFile } from './bank-file';
import { KIND_TITLES, STATUS_TITLES } from './payment-words';
import { ReportLinks } from '../parts/report-links';

const MOST_SHOWN = 15;

export function Payments({ params }: ScreenProps) {
  const { go } = useNavigation();
  const [typed, setTyped] = useState(params.search ?? '');
  const search = useDeferredValue(typed.trim());
  return (
    <Column>
      <TextField label="Number or payee" type="search" maxLength={100} value={typed} onChange={setTyped} />
      <Loaded query={useRead(payingApi.list, { query: { search } })}>
        {(payments) => (
          <>
            <Rows empty={search ? 'No payment matches.' : 'No payment has been made.'}>
              {payments.slice(0, MOST_SHOWN).map(({ number, kind, status, payee, issued_on, amount }) => (
                <LinkRow
                  key={number}
                  title={
                    <>
                      <b>{number}</b> {payee}
                    </>
                  }
                  aside={<Amount of={amount} />}
                  detail={`${KIND_TITLES[kind]} · ${issued_on} · ${STATUS_TITLES[status]}`}
                  onClick={() => go('payment', { number })}
                />
              ))}
            </Rows>
            {payments.length > MOST_SHOWN && <Hint>These are the latest. Search for any other.</Hint>}
          </>
        )}
      </Loaded>
      <Section title="Paid items">
        <Hint>The bank’s list as CSV or xlsx, with a number, an amount and a date on each row.</Hint>
        <BankFile endpoint={payingApi.redeem} label="Read a file of paid items" />
      </Section>
      <ReportLinks
        reports={{
          OUTSTANDING: 'Outstanding and stale payments',
          DAFR3801: 'Paid items that matched nothing',
          DAFR3252: 'Cancellations and stop payments',
        }}
      />
    </Column>
  );
}
