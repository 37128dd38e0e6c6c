// Where the prior year stands, as plain steps.
import { Badge, Button } from '@fluentui/react-components';
import { closingApi, type YearEndStatus } from '../../src/api/closing';
import { plainSteps, type PlainStep } from '../../src/closing/steps';
import { counted } from '../../src/words';
import { Loaded } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { ReportLinks } from '../parts/report-links';
import { useBooks } from '../shell/pane-context';
import { useNavigation, type ScreenParams } from '../shell/screen';

const COLORS = { Done: 'success', Next: 'brand', Later: 'subtle' } as const;
const STEP_WORDS = { close: 'Closed', undo: 'Close undone', open: 'New year opened' };

const PLACES: Readonly<Record<PlainStep['id'], [string, ScreenParams?]>> = {
  checklist: ['year-end-checklist'],
  close: ['year-close'],
  review: ['report', { id: 'G01', period: 'PY' }],
  open: ['year-open'],
  done: ['report', { id: 'CFY048' }],
};

function Steps({ status }: { readonly status: YearEndStatus }) {
  const { go } = useNavigation();
  const { book } = useBooks();
  const { year, indicator, month_13_open: adjusting, runs } = status;
  return (
    <Column>
      <Section title={`Fiscal year ${year}`}>
        <Rows empty="">
          {plainSteps(status).map(({ id, title, indicator: letter, state, detail }, place) => (
            <LinkRow
              key={id}
              title={`${place + 1}. ${title}${letter && ` (${letter})`}`}
              detail={detail}
              aside={
                <Badge appearance="tint" color={COLORS[state]}>
                  {state}
                </Badge>
              }
              onClick={() => go(...PLACES[id])}
            />
          ))}
        </Rows>
        <Hint>The letters are those of the run indicator.</Hint>
      </Section>
      {indicator !== 'X' && (
        <Button appearance="primary" onClick={() => go(indicator ? 'year-open' : 'year-close')}>
          {indicator ? 'Preview the opening' : 'Preview the close'}
        </Button>
      )}
      {indicator === '' && (
        <Section title="Before the close">
          <Rows empty="">
            <LinkRow
              title={`Month 13 is ${adjusting ? 'open' : 'not open'} for adjustments`}
              detail={`Key 13 as a batch’s month. With ${book.closing.marked.wording}, it reverses in the new year.`}
              onClick={() => go('month-end', { period: '13' })}
            />
            <LinkRow
              title="Year-end report (DB3)"
              detail="Its edits, against the controller’s balances"
              onClick={() => go('year-end-report')}
            />
          </Rows>
        </Section>
      )}
      <ReportLinks
        params={{ period: 'PY' }}
        reports={{
          Y01: 'Accruals to be reversed',
          D18: 'Encumbrances that continue',
          CFY049: 'Subsidiaries brought forward',
          CSY052: 'Cash brought forward',
        }}
      />
      {runs.length > 0 && (
        <Section title="On the record">
          <Rows empty="">
            {runs.map(({ step, date, user, reason, batches }, place) => (
              <LinkRow
                key={place}
                title={`${STEP_WORDS[step]} by ${user}`}
                aside={date}
                detail={[
                  counted(
                    batches.reduce((lines, { count }) => lines + count, 0),
                    'line',
                  ),
                  reason,
                ]
                  .filter(Boolean)
                  .join(' · ')}
              />
            ))}
          </Rows>
        </Section>
      )}
    </Column>
  );
}

export function YearEnd() {
  return <Loaded query={useRead(closingApi.status)}>{(status) => <Steps status={status} />}</Loaded>;
}
