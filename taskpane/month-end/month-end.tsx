import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { monthEndApi, type MonthEnd, type MonthEvent } from '../../src/api/month-end';
import { isOpenItem } from '../../src/month-end/checklist';
import { counted } from '../../src/words';
import { TextField } from '../parts/text-field';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { momentText } from '../parts/moments';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { ReportLinks } from '../parts/report-links';
import { usePane } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { Checklist } from './checklist';
import { MonthChoice } from './month-choice';

function standing({ title, state, checklist }: MonthEnd): string {
  const open = checklist.filter(isOpenItem).length;
  const left =
    open === 0 ? 'Every item is done.' : `${counted(open, 'item')} ${open === 1 ? 'is' : 'are'} not done.`;
  if (state === 'closed') return `${title} is closed, and takes no postings or reversals.`;
  return state === 'open' ? `${title} is open. ${left}` : `${title} can be closed once it has ended. ${left}`;
}

function Turning({ month: { period, state, checklist } }: { readonly month: MonthEnd }) {
  const [reason, setReason] = useState('');
  const [close, reopen] = [useWrite(monthEndApi.close), useWrite(monthEndApi.reopen)];
  const [write, closing] = [state === 'open' ? close : reopen, state === 'open'];
  const explained = !closing || checklist.some(isOpenItem);
  if (!usePane().client.can('close'))
    return <Hint>Closing and reopening need the role that opens and closes periods.</Hint>;
  return (
    <>
      {explained && (
        <TextField
          label={closing ? 'Reason for closing it anyway' : 'Reason for opening it'}
          hint="It goes into the log, with your name"
          maxLength={500}
          value={reason}
          onChange={setReason}
        />
      )}
      <Failure error={write.error} />
      <Button
        appearance={closing ? 'primary' : 'secondary'}
        disabled={write.isPending || (explained && reason.trim() === '')}
        onClick={() => write.mutate({ body: { period, reason: explained ? reason : '' } })}
      >
        {closing ? 'Close the month' : 'Open the month'}
      </Button>
    </>
  );
}

function eventDetail({ user, at, reason, open_items }: MonthEvent): string {
  const left = open_items.length > 0 && `Not done: ${open_items.join('; ')}`;
  return [user, momentText(at), reason, left].filter(Boolean).join(' · ');
}

export function MonthEndScreen({ params: { period = 'PM' } }: ScreenProps) {
  const { replace } = useNavigation();
  const query = useRead(monthEndApi.show, { query: { period } });
  return (
    <Loaded query={query}>
      {(month) => (
        <Column>
          <MonthChoice value={month.period} onChange={(chosen) => replace('month-end', { period: chosen })} />
          <Notice intent={month.state === 'open' && !month.checklist.some(isOpenItem) ? 'success' : 'info'}>
            {standing(month)}
          </Notice>
          <Section title="Checklist">
            <Checklist items={month.checklist} />
            <Buttons>
              <Button disabled={query.isFetching} onClick={() => void query.refetch()}>
                Check again
              </Button>
            </Buttons>
          </Section>
          {month.state !== 'current' && <Turning key={`${month.period} ${month.state}`} month={month} />}
          <Section title="Log">
            <Rows empty="No month has been closed or reopened here yet.">
              {month.log.map((event, place) => (
                <LinkRow key={place} title={`${event.period} ${event.action}`} detail={eventDetail(event)} />
              ))}
            </Rows>
          </Section>
          <ReportLinks reports={{ MONTHS: 'The whole log' }} />
        </Column>
      )}
    </Loaded>
  );
}
