// What the cycle generates by itself, and buttons that do it now.
import { Button } from '@fluentui/react-components';
import { allocatingApi, type Generated } from '../../src/api/allocating';
import { counted } from '../../src/words';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { FindingList } from '../parts/finding-list';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { ReportLinks } from '../parts/report-links';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { TableLinks } from './table-links';

const MOST_ALLOTMENTS_SHOWN = 48;

function Outcome({ done }: { readonly done: Generated | undefined }) {
  if (!done) return null;
  return (
    <>
      <Notice intent={done.findings.length > 0 ? 'warning' : 'success'}>
        {done.sentences.map((sentence) => (
          <div key={sentence}>{sentence}</div>
        ))}
        {done.sentences.length === 0 && 'Nothing was due.'}
      </Notice>
      {done.findings.length > 0 && <FindingList findings={done.findings} />}
    </>
  );
}

function Payroll() {
  const { go } = useNavigation();
  const { book, books } = useBooks();
  const [query, settle] = [useRead(allocatingApi.payroll), useWrite(allocatingApi.settle)];
  const mayRelease = usePane().client.can('release');
  return (
    <Section title="Payroll to settle">
      <Hint>
        Post a payroll file as any batch, with TC {book.allocating.payroll.charge}. The cycle settles it when
        it is due.
      </Hint>
      <Loaded query={query}>
        {(waiting) => (
          <>
            <Rows empty="All posted payroll is settled.">
              {waiting.map(({ batch, due, lines, amount }) => (
                <LinkRow
                  key={`${batch} ${due}`}
                  title={`Batch ${batch}`}
                  aside={<Amount of={amount} />}
                  detail={`${counted(lines, 'line')} · due ${due}`}
                  onClick={() => go('batch', { id: batch })}
                />
              ))}
            </Rows>
            {mayRelease && waiting.some(({ due }) => due <= books.today) && (
              <Button appearance="primary" disabled={settle.isPending} onClick={() => settle.mutate({})}>
                Settle now
              </Button>
            )}
          </>
        )}
      </Loaded>
      <Failure error={settle.error} />
      <Outcome done={settle.data} />
    </Section>
  );
}

function Allotments() {
  const [query, allot] = [useRead(allocatingApi.allotments), useWrite(allocatingApi.allot)];
  const mayRelease = usePane().client.can('release');
  return (
    <Section title="Allotments to generate">
      <Hint>
        The cycle divides each scheduled appropriation’s budget over its periods, and follows later changes.
      </Hint>
      <Loaded query={query}>
        {(waiting) =>
          waiting.length === 0 ? (
            <Hint>No allotments wait.</Hint>
          ) : (
            <>
              <FigureTable
                label="Allotments to generate"
                headings={['Appropriation', 'Month', 'Amount']}
                rows={waiting
                  .slice(0, MOST_ALLOTMENTS_SHOWN)
                  .map(({ appropriation, title, period, amount }) => [
                    `${appropriation} ${title}`,
                    period,
                    <Amount of={amount} />,
                  ])}
              />
              {waiting.length > MOST_ALLOTMENTS_SHOWN && (
                <Hint>And {waiting.length - MOST_ALLOTMENTS_SHOWN} more.</Hint>
              )}
              {mayRelease && (
                <Button disabled={allot.isPending} onClick={() => allot.mutate({})}>
                  Generate now
                </Button>
              )}
            </>
          )
        }
      </Loaded>
      <Failure error={allot.error} />
      <Outcome done={allot.data} />
    </Section>
  );
}

export function Generating() {
  return (
    <Column>
      <Payroll />
      <Allotments />
      <TableLinks tables={['payroll_office', 'allotment_schedule']} />
      <ReportLinks reports={{ DAFR3861: 'Payroll settlements', DAFR3881: 'Generated allotments' }} />
    </Column>
  );
}
