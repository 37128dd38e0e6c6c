// Closing the prior year and opening the new one: each is previewed, then posted exactly as it was shown.
import { Button, Checkbox } from '@fluentui/react-components';
import { useState, type ReactNode } from 'react';
import { closingApi, type YearEndOutcome } from '../../src/api/closing';
import { settingsApi } from '../../src/api/tables';
import { outcomeText } from '../../src/closing/steps';
import { SETTINGS } from '../../src/tables/settings';
import { counted } from '../../src/words';
import { TextField } from '../parts/text-field';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { ConfirmButton } from '../parts/confirm-button';
import { Parts, Results } from './outcome';

const INTENTS = { valid: 'info', refused: 'error', posted: 'success' } as const;
const CHOICES = ['roll-revolving-fund', 'roll-uncleared-collections', 'close-shared-cash'] as const;

interface StepProps {
  readonly outcome: YearEndOutcome;
  /** After a refusal, since the books are no longer what the preview showed. */
  readonly onError: () => void;
}

function Step({
  step,
  actions,
}: {
  readonly step: 'close' | 'open';
  readonly actions: (props: StepProps) => ReactNode;
}) {
  const { client } = usePane();
  const query = useRead(closingApi.preview, { body: { step } });
  return (
    <Loaded query={query}>
      {(outcome) => (
        <Column>
          <Notice intent={INTENTS[outcome.status]}>{outcomeText({ ...outcome, repeated: false })}</Notice>
          <FindingList findings={outcome.findings.filter(({ code }) => code !== 'Y15')} />
          <Results results={outcome.results} />
          {client.can('close') ? (
            actions({ outcome, onError: () => void query.refetch() })
          ) : (
            <Hint>Only a user who may open and close periods can take this step.</Hint>
          )}
          <Parts outcome={outcome} />
        </Column>
      )}
    </Loaded>
  );
}

function Closing({ outcome: { year, status, digest, open_items: open, findings }, onError }: StepProps) {
  const { go } = useNavigation();
  const { settings } = useBooks().books;
  const [accepted, setAccepted] = useState(false);
  const [close, change] = [useWrite(closingApi.close), useWrite(settingsApi.close)];
  return (
    <>
      {CHOICES.map((name) => (
        <Checkbox
          key={name}
          label={SETTINGS[name].title}
          checked={settings[name] === 'yes'}
          disabled={change.isPending}
          onChange={(_, { checked }) =>
            change.mutate({ body: { settings: { [name]: checked ? 'yes' : 'no' } } })
          }
        />
      ))}
      {open > 0 && (
        <Checkbox
          label={`Sign off the checklist’s ${counted(open, 'open item')} in my name`}
          checked={accepted}
          onChange={(_, { checked }) => setAccepted(checked === true)}
        />
      )}
      <Failure error={close.error ?? change.error} />
      <Buttons>
        <Button
          appearance="primary"
          disabled={status === 'refused' || (open > 0 && !accepted) || close.isPending || change.isPending}
          onClick={() => close.mutate({ body: { digest, accept_checklist: accepted } }, { onError })}
        >
          {close.isPending ? 'Closing…' : `Close ${year}`}
        </Button>
        <Button onClick={() => go('year-end-checklist')}>Checklist</Button>
        {findings.some(({ code }) => code === 'Y13') && (
          <Button onClick={() => go('table-years')}>Year maintenance</Button>
        )}
      </Buttons>
      <Hint>The close shuts month 13. It can be undone until the new year is opened.</Hint>
    </>
  );
}

function Closed() {
  const { go } = useNavigation();
  const [reason, setReason] = useState('');
  const undo = useWrite(closingApi.undo);
  if (useRead(closingApi.status).data?.indicator !== 'D') return null;
  return (
    <>
      <Button appearance="primary" onClick={() => go('year-open')}>
        Preview the opening
      </Button>
      <Section title="If the year needs another adjustment">
        <TextField label="Reason for undoing" maxLength={150} value={reason} onChange={setReason} />
        <Buttons>
          <Button
            disabled={reason.trim() === '' || undo.isPending}
            onClick={() => undo.mutate({ body: { reason } })}
          >
            Undo the close
          </Button>
        </Buttons>
        <Failure error={undo.error} />
      </Section>
    </>
  );
}

function Opening({ outcome: { year, status, digest }, onError }: StepProps) {
  const open = useWrite(closingApi.open);
  if (status !== 'valid') return null;
  return (
    <>
      <ConfirmButton
        label={`Open ${year + 1}`}
        warning={`After this, the close of ${year} cannot be undone, and nothing more can post to that year.`}
        onConfirm={() => open.mutate({ body: { digest } }, { onError })}
      />
      <Failure error={open.error} />
    </>
  );
}

export function CloseYear() {
  return (
    <Step
      step="close"
      actions={(props) => (props.outcome.status === 'posted' ? <Closed /> : <Closing {...props} />)}
    />
  );
}

export function OpenYear() {
  return <Step step="open" actions={(props) => <Opening {...props} />} />;
}
