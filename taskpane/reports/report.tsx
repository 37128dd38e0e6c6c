// One report: choose its options, then pull it, take it as a file, or save the request.
import { Button, Checkbox } from '@fluentui/react-components';
import { useState } from 'react';
import { reportApi, type ListedReport, type ReportRequest } from '../../src/api/reports';
import { Loaded, Notice } from '../parts/failure';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { useRead } from '../parts/server-calls';
import { usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { pullReport, refreshReport } from './pulled-report';
import { ReportFiles } from './report-files';
import { RequestForm, requestOf, valuesOf } from './request-form';
import { SaveRequest } from './save-request';
import { useActiveReport, useSheetWork } from './sheet-work';
import { ThisSheet } from './this-sheet';

function Request({ report, params }: ScreenProps & { readonly report: ListedReport }) {
  const pane = usePane();
  const { request: earlier = '{}', name, schedule } = params;
  const names = ['period', ...report.options.map((option) => option.name), ...report.selections];
  const [values, setValues] = useState(() => ({
    ...valuesOf(JSON.parse(earlier) as Partial<ReportRequest>),
    ...Object.fromEntries(Object.entries(params).filter(([key]) => names.includes(key))),
  }));
  const [flat, setFlat] = useState(false);
  const [work, active] = [useSheetWork(), useActiveReport()];
  const request = requestOf(report.id, values);
  const same = active?.note.shown.id === report.id && !active.note.request.drill ? active : undefined;
  return (
    <Column>
      <Section title={/\d/.test(report.id) ? `${report.id} ${report.title}` : report.title}>
        <Hint>{report.purpose}</Hint>
      </Section>
      <RequestForm report={report} values={values} onChange={setValues} />
      <Checkbox
        label="Flat table, for pivoting"
        checked={flat}
        onChange={(_, { checked }) => setFlat(checked === true)}
      />
      <Buttons>
        <Button
          appearance="primary"
          disabled={work.busy}
          onClick={() => work.start((transfer) => pullReport(pane, request, flat, transfer))}
        >
          Pull into a new sheet
        </Button>
        {same && JSON.stringify(same.note.request) !== JSON.stringify(request) && (
          <Button
            disabled={work.busy}
            onClick={() =>
              work.start((transfer) => refreshReport(pane, same.sheet, same.note, request, transfer))
            }
          >
            Apply to this sheet
          </Button>
        )}
      </Buttons>
      {work.outcome}
      {active && <ThisSheet {...active} work={work} />}
      <ReportFiles request={request} />
      <SaveRequest request={request} name={name} schedule={schedule} />
    </Column>
  );
}

export function Report({ params }: ScreenProps) {
  return (
    <Loaded query={useRead(reportApi.list)}>
      {(reports) => {
        const report = reports.find(({ id }) => id === params.id?.toUpperCase());
        return report ? (
          <Request report={report} params={params} />
        ) : (
          <Notice intent="error">There is no report {params.id}.</Notice>
        );
      }}
    </Loaded>
  );
}
