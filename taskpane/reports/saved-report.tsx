// A saved request, and the results that the cycle kept of it.
import { Button, Field, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { savedReportApi, type SavedReport as Saved } from '../../src/api/reports';
import { Failure, Loaded } from '../parts/failure';
import { Buttons, Column, Facts, Hint, Section } from '../parts/layout';
import { useRead, useWrite } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { pullReport } from './pulled-report';
import { ReportFiles } from './report-files';
import { SCHEDULE_WORDS } from './save-request';
import { useActiveReport, useSheetWork } from './sheet-work';
import { ThisSheet } from './this-sheet';

function Shown({ name, request: saved, schedule, saved_by, results }: Saved) {
  const pane = usePane();
  const { go } = useNavigation();
  const [kept, setKept] = useState(saved.kept);
  const [work, active, remove] = [useSheetWork(), useActiveReport(), useWrite(savedReportApi.remove)];
  const request = kept ? { id: saved.id, kept } : saved;
  const options = Object.entries(saved.arguments ?? {}).map((pair) => pair.join(' '));
  return (
    <Column>
      <Section title={name}>
        {saved_by ? (
          <Facts
            facts={[
              ['Report', [saved.id, saved.period].filter(Boolean).join(', ')],
              ['Options', options.join('; ').replaceAll('_', ' ')],
              ['Schedule', SCHEDULE_WORDS[schedule]],
              ['Saved by', saved_by],
            ]}
          />
        ) : (
          <Hint>The request was removed. Its kept results stay.</Hint>
        )}
      </Section>
      <Field
        size="small"
        label="Result"
        hint={results.length === 0 ? 'The cycle has kept none yet.' : undefined}
      >
        <Select
          size="small"
          value={kept ?? ''}
          onChange={(_, { value }) => setKept(Number(value) || undefined)}
        >
          {saved_by && <option value="">Run it now</option>}
          {results.map((result) => (
            <option key={result.kept} value={result.kept}>
              Kept on {result.date}, {result.rows} {result.rows === 1 ? 'row' : 'rows'}
            </option>
          ))}
        </Select>
      </Field>
      <Buttons>
        <Button
          appearance="primary"
          disabled={work.busy}
          onClick={() => work.start((transfer) => pullReport(pane, request, false, transfer))}
        >
          Pull into a new sheet
        </Button>
      </Buttons>
      {work.outcome}
      {active && <ThisSheet {...active} work={work} />}
      <ReportFiles request={request} />
      {saved_by && (
        <Section title="The request">
          <Buttons>
            <Button
              size="small"
              onClick={() => go('report', { id: saved.id, name, schedule, request: JSON.stringify(saved) })}
            >
              Change
            </Button>
            <Button
              size="small"
              disabled={remove.isPending}
              onClick={() => remove.mutate({ body: { name } })}
            >
              Remove
            </Button>
          </Buttons>
          <Failure error={remove.error} />
        </Section>
      )}
    </Column>
  );
}

export function SavedReport({ params }: ScreenProps) {
  return (
    <Loaded query={useRead(savedReportApi.list)}>
      {(all) => {
        const saved = all.find(({ name }) => name === params.name);
        return saved ? (
          <Shown key={saved.saved_by} {...saved} />
        ) : (
          <Hint>No request is saved as {params.name} any more.</Hint>
        );
      }}
    </Loaded>
  );
}
