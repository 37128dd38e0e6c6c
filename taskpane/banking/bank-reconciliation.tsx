import { useState } from 'react';
import { bankingApi } from '../../src/api/banking';
import { Amount } from '../parts/amount';
import { Loaded, Notice } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Column, Hint, Section } from '../parts/layout';
import { useRead } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { ReportLinks } from '../parts/report-links';
import { ReconcileStatement } from '../reconciliation/reconcile-statement';
import { PeriodInput } from '../reports/period-input';
import { usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { BankAccountChoice, useBankAccounts } from './bank-account-choice';
import { TreasuryFiles } from './treasury-files';

function Position({ account, period }: { readonly account: string; readonly period: string }) {
  const { client } = usePane();
  const query = { account, period };
  return (
    <Loaded query={useRead(bankingApi.position, { query })}>
      {({ date, imported, parts, book, ledger, funds }) => (
        <>
          {!imported && <Notice>No statement of this account has been imported.</Notice>}
          <FigureTable
            label="Bank reconciliation"
            headings={[`At the end of ${date}`, 'Amount']}
            rows={parts.map(([title, amount]) => [title, <Amount of={amount} />])}
            total={['Balance in the books', <Amount of={book} />]}
          />
          {imported && (
            <ReconcileStatement
              name={`Bank ${account}`}
              account={ledger}
              fund={funds}
              period={period}
              load={() => client.api.call(bankingApi.items, { query })}
            />
          )}
        </>
      )}
    </Loaded>
  );
}

export function BankReconciliation({ params }: ScreenProps) {
  const accounts = useBankAccounts();
  const [chosen, setChosen] = useState(params.account ?? '');
  const [typed, setTyped] = useState(params.period ?? 'CM');
  const [account, period] = [chosen || accounts[0]?.code, useSettled(typed)];
  return (
    <Column>
      <Section title="Bank reconciliation">
        {account ? (
          <BankAccountChoice value={account} onChange={setChosen} />
        ) : (
          <Hint>There is no bank account yet. The first import of a statement adds one.</Hint>
        )}
        <PeriodInput value={typed} onChange={setTyped} />
        {account && <Position account={account} period={period} />}
      </Section>
      <ReportLinks
        reports={{
          BANKREC: 'Bank reconciliation, item by item',
          CASHREC: 'Treasury cash, by interface indicator',
        }}
        params={{ period }}
      />
      <TreasuryFiles />
    </Column>
  );
}
