import { Badge, Button } from '@fluentui/react-components';
import { useState } from 'react';
import { reconciliationApi, type TieOut, type TieOutRow, type TieOuts } from '../../src/api/reconciliation';
import { cents, groupedDecimal } from '../../src/money/cents';
import { causesGrid, tieOutGrid } from '../../src/reconciliation/grids';
import { Amount } from '../parts/amount';
import { Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { PeriodInput } from '../reports/period-input';
import { ReportFiles } from '../reports/report-files';
import { writeGrid } from '../reports/write-grid';
import { useBooks, usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';

function figuresText({ ledger_title, other_title }: TieOut, { ledger, other, expected }: TieOutRow): string {
  const figure = (title: string, amount: string) => `${title} ${groupedDecimal(cents(amount))}`;
  const accruals = expected === '0.00' ? [] : [figure('Accruals and closing', expected)];
  return [figure(ledger_title, ledger), figure(other_title, other), ...accruals].join(' · ');
}

function Verdict({ tieOut: { ties, rows } }: { readonly tieOut: TieOut }) {
  return (
    <Badge appearance="tint" color={rows.length === 0 ? 'subtle' : ties ? 'success' : 'danger'}>
      {rows.length === 0 ? 'No balances' : ties ? 'Ties' : 'Differs'}
    </Badge>
  );
}

function Results({ result, onAgain }: { readonly result: TieOuts; readonly onAgain: () => void }) {
  const { client, workbook } = usePane();
  const { books } = useBooks();
  const { period } = result;
  const work = useLongWork(async (asked: { id: string; row: TieOutRow } | undefined, transfer) => {
    if (!asked) return writeGrid(workbook, tieOutGrid(result, books.code), transfer);
    const causes = await client.api.call(reconciliationApi.causes, {
      params: { id: asked.id },
      query: { period, subject: asked.row.subject, fund: asked.row.fund },
      signal: transfer.signal,
    });
    return writeGrid(workbook, causesGrid(causes), { name: 'Difference lines', ...transfer });
  });
  const failed = result.tie_outs.filter(({ ties }) => !ties);
  return (
    <>
      <Notice intent={result.ties ? 'success' : 'warning'}>
        {result.ties
          ? `Everything ties through ${period}.`
          : `${failed.length} of ${result.tie_outs.length} tie-outs ${failed.length === 1 ? 'differs' : 'differ'} through ${period}.`}
      </Notice>
      <Rows empty="There are no tie-outs.">
        {result.tie_outs.map((tieOut) => (
          <LinkRow key={tieOut.id} title={tieOut.title} aside={<Verdict tieOut={tieOut} />} />
        ))}
      </Rows>
      <Buttons>
        <Button appearance="primary" disabled={work.running} onClick={() => work.start(undefined)}>
          Write to a sheet
        </Button>
        <Button onClick={onAgain}>Check again</Button>
      </Buttons>
      <Progress work={work} label="Writing the sheet" />
      {failed.length > 0 && <Hint>Choose a difference to see the lines that cause it.</Hint>}
      {failed.map((tieOut) => (
        <Section key={tieOut.id} title={tieOut.title}>
          <Rows empty="No differences.">
            {tieOut.rows
              .filter(({ difference }) => difference !== '0.00')
              .map((row) => (
                <LinkRow
                  key={`${row.fund} ${row.subject}`}
                  title={`${row.title}, fund ${row.fund}`}
                  detail={figuresText(tieOut, row)}
                  aside={<Amount of={row.difference} />}
                  onClick={() => work.running || work.start({ id: tieOut.id, row })}
                />
              ))}
          </Rows>
        </Section>
      ))}
      <ReportFiles request={{ id: 'TIE-OUTS', period, position: result.position }} />
    </>
  );
}

export function TieOutsScreen({ params }: ScreenProps) {
  const [period, setPeriod] = useState(params.period ?? 'CM');
  const query = useRead(reconciliationApi.tieOuts, { query: { period } });
  return (
    <Column>
      <PeriodInput value={period} onChange={setPeriod} />
      <Loaded query={query}>
        {(result) => <Results result={result} onAgain={() => void query.refetch()} />}
      </Loaded>
    </Column>
  );
}
