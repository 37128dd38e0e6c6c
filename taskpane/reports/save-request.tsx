import { Button, Field, Input, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { savedReportApi, SCHEDULES, type ReportRequest, type Schedule } from '../../src/api/reports';
import { Failure, Notice } from '../parts/failure';
import { Buttons, Hint, Section, SideBySide } from '../parts/layout';
import { useWrite } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';

export const SCHEDULE_WORDS: Readonly<Record<Schedule, string>> = {
  none: 'Not scheduled',
  daily: 'Every day',
  weekly: 'Every week',
  monthly: 'Every month',
  yearly: 'Every fiscal year',
};

interface SaveRequestProps {
  readonly request: ReportRequest;
  readonly name?: string;
  readonly schedule?: string;
}

export function SaveRequest({ request, ...saved }: SaveRequestProps) {
  const { client } = usePane();
  const [name, setName] = useState(saved.name ?? '');
  const [chosen, setChosen] = useState(saved.schedule);
  const schedule = SCHEDULES.find((one) => one === chosen) ?? 'none';
  const save = useWrite(savedReportApi.save);
  return (
    <Section title="Save this request">
      <SideBySide>
        <Field size="small" label="Name">
          <Input size="small" maxLength={60} value={name} onChange={(_, { value }) => setName(value)} />
        </Field>
        {(client.can('prepare') || client.can('release')) && (
          <Field size="small" label="Schedule">
            <Select size="small" value={schedule} onChange={(_, { value }) => setChosen(value)}>
              {SCHEDULES.map((one) => (
                <option key={one} value={one}>
                  {SCHEDULE_WORDS[one]}
                </option>
              ))}
            </Select>
          </Field>
        )}
      </SideBySide>
      {schedule !== 'none' && (
        <Hint>
          The first cycle of each day, week, month or year runs it and keeps the result. For a month-end
          report, choose the prior month.
        </Hint>
      )}
      <Buttons>
        <Button
          size="small"
          disabled={save.isPending || name.trim() === ''}
          onClick={() => save.mutate({ body: { name, request, schedule } })}
        >
          Save
        </Button>
      </Buttons>
      <Failure error={save.error} />
      {save.data && (
        <Notice intent="success">Saved as {save.data.name}, for everyone in the organization.</Notice>
      )}
    </Section>
  );
}
