import { Button, Checkbox, Field, Select } from '@fluentui/react-components';
import { useState } from 'react';
import { PARTS } from '../../src/allocating/costs';
import { PARTS_ALONE, runText } from '../../src/allocating/wording';
import { allocatingApi, type AllocationRequest, type AllocationRun } from '../../src/api/allocating';
import { Refused } from '../../src/client/api';
import { isFatal, type Finding } from '../../src/edits/finding';
import { counted } from '../../src/words';
import { MonthChoice } from '../month-end/month-choice';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Buttons, Column, Hint, Section } from '../parts/layout';
import { momentText } from '../parts/moments';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { ReportLinks } from '../parts/report-links';
import { usePane } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { ConfirmButton } from '../parts/confirm-button';
import { RuleProof } from './proof';
import { TableLinks } from './table-links';

const MOST_RUNS_SHOWN = 12;

const REPORTS = {
  DAFR5801: 'Charges and credits',
  DAFR5711: 'Cost pools',
  DAFR5721: 'Allocated cost by receiver',
  DAFR5851: 'Every line of the batch',
  DAFR5802: 'Control totals',
};

function Override({ on, onChange }: { readonly on: boolean; readonly onChange: (on: boolean) => void }) {
  return usePane().client.can('override') ? (
    <Checkbox
      label="Override fund control"
      checked={on}
      onChange={(_, { checked }) => onChange(checked === true)}
    />
  ) : null;
}

const stoppedByFunds = (findings: readonly Finding[]) =>
  findings.some((found) => isFatal(found) && found.code.startsWith('F'));

function Proof({ params }: ScreenProps) {
  const { replace, go } = useNavigation();
  const [override, setOverride] = useState(false);
  const only = PARTS.find((part) => part === params.only);
  const request: AllocationRequest = { period: params.period, only, override: override ? 'yes' : 'no' };
  const query = useRead(allocatingApi.proof, { query: request });
  const post = useWrite(allocatingApi.post);
  const mayPost = usePane().client.can('close');
  return (
    <Loaded query={query}>
      {({ period, rules, lines, amount, findings, proof }) => (
        <>
          <MonthChoice
            value={period}
            onChange={(chosen) => replace('allocation', { ...params, period: chosen })}
          />
          <Field size="small" label="What to run">
            <Select
              size="small"
              value={only ?? ''}
              onChange={(_, { value }) => replace('allocation', { period, only: value })}
            >
              <option value="">Everything, in order</option>
              {PARTS.map((part) => (
                <option key={part} value={part}>
                  {PARTS_ALONE[part]}
                </option>
              ))}
            </Select>
          </Field>
          {post.data?.run?.period === period && <Notice intent="success">{runText(post.data.run)}</Notice>}
          {lines === 0 && !findings.some(isFatal) && (
            <Hint>There is nothing new to allocate in {period}.</Hint>
          )}
          {lines > 0 && (
            <Notice>
              This proof would charge <Amount of={amount} />, in a batch of {counted(lines, 'line')}. Nothing
              has posted.
            </Notice>
          )}
          {findings.length > 0 && <FindingList findings={findings} />}
          {(override || stoppedByFunds(findings)) && <Override on={override} onChange={setOverride} />}
          <Failure error={post.error} />
          {lines > 0 && (
            <Buttons>
              {mayPost && (
                <Button
                  appearance="primary"
                  disabled={post.isPending || findings.some(isFatal)}
                  onClick={() =>
                    post.mutate(
                      { body: { ...request, period, proof } },
                      { onSuccess: () => setOverride(false), onError: () => void query.refetch() },
                    )
                  }
                >
                  Post the allocation
                </Button>
              )}
              <Button
                onClick={() =>
                  go('report', { id: 'DAFR5801', run: 'proof', month: period, only: only ?? 'all' })
                }
              >
                Proof in full
              </Button>
            </Buttons>
          )}
          {lines > 0 && !mayPost && <Hint>Posting needs the role that opens and closes periods.</Hint>}
          {rules
            .filter(({ receivers }) => receivers.length > 0)
            .map((rule) => (
              <RuleProof key={`${rule.part} ${rule.year} ${rule.rule}`} rule={rule} />
            ))}
        </>
      )}
    </Loaded>
  );
}

function Run({ run }: { readonly run: AllocationRun }) {
  const { go } = useNavigation();
  const [override, setOverride] = useState(false);
  const undo = useWrite(allocatingApi.undo);
  const mayUndo = usePane().client.can('close') && !run.undo_batch;
  return (
    <Column>
      <Notice intent={run.undo_batch ? 'info' : 'success'}>{runText(run)}</Notice>
      <Rows empty="It has no batch.">
        {[run.batch, run.undo_batch].filter(Boolean).map((id) => (
          <LinkRow
            key={id}
            title={`Batch ${id}`}
            aside={counted(run.lines, 'line')}
            onClick={() => go('batch', { id })}
          />
        ))}
      </Rows>
      {mayUndo && (
        <>
          <Failure error={undo.error} />
          {(override || (undo.error instanceof Refused && stoppedByFunds(undo.error.findings))) && (
            <Override on={override} onChange={setOverride} />
          )}
          <ConfirmButton
            label="Undo this run"
            warning={`This reverses every line of it in ${run.period}, and puts the costs back where they were.`}
            onConfirm={() => undo.mutate({ body: { run: run.run, override: override ? 'yes' : 'no' } })}
          />
        </>
      )}
      <ReportLinks reports={REPORTS} params={{ run: String(run.run) }} />
    </Column>
  );
}

export function Allocation({ params }: ScreenProps) {
  const { go } = useNavigation();
  const query = useRead(allocatingApi.runs);
  if (params.run)
    return (
      <Loaded query={query}>
        {(runs) => {
          const run = runs.find((one) => String(one.run) === params.run);
          return run ? <Run run={run} /> : <Hint>There is no run {params.run}.</Hint>;
        }}
      </Loaded>
    );
  return (
    <Column>
      <Proof params={params} />
      <Section title="Runs">
        <Loaded query={query}>
          {(runs) => (
            <Rows empty="Nothing has been allocated yet.">
              {runs.slice(0, MOST_RUNS_SHOWN).map(({ run, period, amount, user, at, undo_batch }) => (
                <LinkRow
                  key={run}
                  title={`Run ${run}, ${period}${undo_batch ? ', undone' : ''}`}
                  aside={<Amount of={amount} />}
                  detail={`${user} · ${momentText(at)}`}
                  onClick={() => go('allocation', { run: String(run) })}
                />
              ))}
            </Rows>
          )}
        </Loaded>
      </Section>
      <TableLinks tables={['cost_pool', 'cost_share', 'statistic', 'fund_split', 'assessment']} />
      <ReportLinks
        reports={{ DAFR5651: 'All runs', DAFR399A: 'Assessments paid', DAFR399B: 'Assessments received' }}
      />
    </Column>
  );
}
