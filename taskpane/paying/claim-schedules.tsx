import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { payingApi, type ClaimDesk, type ClaimSchedule } from '../../src/api/paying';
import { scheduleText } from '../../src/paying/wording';
import { capitalized, counted } from '../../src/words';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Failure, Loaded } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { ConfirmButton } from '../parts/confirm-button';
import { FileButton } from './file-button';
import { ReasonTask } from './reason-task';

const MOST_SHOWN = 100;

/** `fixed` is the number of a schedule that batches already name. */
function Filing({ desk, fixed }: { readonly desk: ClaimDesk; readonly fixed?: string }) {
  const { go } = useNavigation();
  const [typed, setTyped] = useState('');
  const [batches, setBatches] = useState<string[]>([]);
  const file = useWrite(payingApi.fileClaims);
  const all = desk.unscheduled.map(({ batch }) => batch);
  if (!fixed && all.length === 0) return <Hint>Every posted claim is in a schedule.</Hint>;
  return (
    <>
      {!fixed && <TextField label="Claim schedule number" maxLength={7} value={typed} onChange={setTyped} />}
      <Failure error={file.error} />
      <Button
        appearance="primary"
        disabled={file.isPending || (!fixed && (batches.length === 0 || typed.trim() === ''))}
        onClick={() =>
          file.mutate(
            { body: { schedule: fixed ?? typed, batches } },
            { onSuccess: ({ schedule }) => fixed ?? go('claim-schedules', { schedule }) },
          )
        }
      >
        File the schedule
      </Button>
      {all.length > 1 && (
        <Checkbox
          label={`${fixed ? 'Add all' : 'All'} ${all.length} batches`}
          checked={all.every((batch) => batches.includes(batch))}
          onChange={(_, { checked }) => setBatches(checked ? all : [])}
        />
      )}
      {desk.unscheduled.map(({ batch, claims, amount }) => (
        <Checkbox
          key={batch}
          checked={batches.includes(batch)}
          onChange={(_, { checked }) =>
            setBatches(checked ? [...batches, batch] : batches.filter((other) => other !== batch))
          }
          label={
            <>
              {fixed && 'Add '}
              {batch}: {counted(claims, 'claim')}, <Amount of={amount} />
            </>
          }
        />
      ))}
    </>
  );
}

function Schedule({ desk, shown }: { readonly desk: ClaimDesk; readonly shown: ClaimSchedule }) {
  const { schedule, status } = shown;
  const [date, setDate] = useState('');
  const { go } = useNavigation();
  const [pay, withdraw] = [useWrite(payingApi.payClaims), useWrite(payingApi.withdrawClaims)];
  return (
    <Column>
      <span>{scheduleText(shown)}</span>
      {status === 'open' && <Filing desk={desk} fixed={schedule} />}
      {(status === 'filed' || status === 'paid') && (
        <FileButton primary request={{ file: 'schedule', schedule }}>
          Face sheet and advices
        </FileButton>
      )}
      {status === 'filed' && (
        <Section title="When the controller has paid it">
          <TextField label="Date paid" type="date" hint="Blank is today" value={date} onChange={setDate} />
          <ConfirmButton
            label="Record it as paid"
            warning="This posts the payment, and cannot be undone."
            onConfirm={() => pay.mutate({ body: { schedule, date } })}
          />
          <Failure error={pay.error} />
        </Section>
      )}
      {status === 'filed' && (
        <Section title="If the controller cuts or returns it">
          <Button onClick={() => go('payments', { search: `${schedule}-` })}>
            Choose a claimant to withdraw
          </Button>
          <ReasonTask
            words={['Withdraw the schedule', 'Withdraw all its claims']}
            write={withdraw}
            onSubmit={(reason) => withdraw.mutate({ body: { schedule, reason } })}
          >
            <Hint>
              Be sure that the controller will not pay it. Its claims can then be filed under a new number, or
              reversed.
            </Hint>
          </ReasonTask>
        </Section>
      )}
    </Column>
  );
}

function Schedules({ desk }: { readonly desk: ClaimDesk }) {
  const { go } = useNavigation();
  return (
    <Column>
      <Section title="Claims in no schedule">
        <Filing desk={desk} />
      </Section>
      <Section title="Schedules">
        <Rows empty="There are no claim schedules yet.">
          {desk.schedules.slice(0, MOST_SHOWN).map(({ schedule, status, date, claims, amount }) => (
            <LinkRow
              key={schedule}
              title={<b>{schedule}</b>}
              aside={<Amount of={amount} />}
              detail={`${capitalized(status)} ${date} · ${counted(claims, 'claim')}`}
              onClick={() => go('claim-schedules', { schedule })}
            />
          ))}
        </Rows>
      </Section>
    </Column>
  );
}

export function ClaimSchedules({ params }: ScreenProps) {
  const query = useRead(payingApi.claims);
  return (
    <Loaded query={query}>
      {(desk) => {
        const shown = desk.schedules.find(({ schedule }) => schedule === params.schedule);
        return shown ? <Schedule desk={desk} shown={shown} /> : <Schedules desk={desk} />;
      }}
    </Loaded>
  );
}
