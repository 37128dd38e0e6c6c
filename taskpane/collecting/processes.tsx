// Interest, transfer to collections and billing: the proof, and the button that does just what it shows.
import { Button } from '@fluentui/react-components';
import { useState } from 'react';
import { collectingApi, PROCESSES, type ProcessName } from '../../src/api/collecting';
import { countText, postedText, PROCESS_WORDS } from '../../src/collecting/wording';
import { TextField } from '../parts/text-field';
import { Amount } from '../parts/amount';
import { Failure, Loaded, Notice } from '../parts/failure';
import { FindingList } from '../parts/finding-list';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead, useWrite } from '../parts/server-calls';
import { useSettled } from '../parts/settled';
import { ReportLinks } from '../parts/report-links';
import { usePane } from '../shell/pane-context';
import type { ScreenProps } from '../shell/screen';
import { Choose } from '../parts/choose';
import { TableLinks } from '../allocating/table-links';

const TERMS = { only: 'Only this document or type', tables: ['receivable_terms', 'receivable_exception'] };

const SHOWN = {
  interest: {
    ...TERMS,
    verb: 'Post',
    empty:
      'Nothing is to be charged. A receivable is charged once a month at most, by the terms of its document type.',
    reports: { DAFR9770: 'The proof', DAFR3101: 'Interest and fees charged' },
  },
  collections: {
    ...TERMS,
    verb: 'Transfer',
    empty: 'No receivable is late enough to transfer, by the terms of its document type.',
    reports: { DAFR3104: 'Receivables with collections', DAFR9830: 'Delinquent receivables' },
  },
  billing: {
    only: 'Only this project or grant',
    tables: ['project_billing', 'grant_billing', 'clearance_pattern', 'object_clearance'],
    verb: 'Post',
    empty: 'Nothing is to be billed. A project or a grant needs billing terms and a billable budget.',
    reports: {
      BILLPROOF: 'The proof, cost by cost',
      DAFR4021: 'Project detail',
      DAFR4041: 'Grant detail',
      DAFR4064: 'CMIA draws',
    },
  },
};

function Process({ process }: { readonly process: ProcessName }) {
  const { client } = usePane();
  const [typed, setTyped] = useState('');
  const only = useSettled(typed).trim();
  const query = useRead(collectingApi.proof, { query: { process, only } });
  const post = useWrite(collectingApi.post);
  const shown = SHOWN[process];
  return (
    <>
      <TextField label={shown.only} placeholder="All" maxLength={40} value={typed} onChange={setTyped} />
      {post.data && (
        <Notice intent={post.data.findings.length > 0 ? 'warning' : 'success'}>
          {postedText(process, post.data)}
        </Notice>
      )}
      <FindingList findings={post.data?.findings ?? []} />
      <Failure error={post.error} />
      <Loaded query={query}>
        {(proof) => (
          <Section title="Proof">
            {proof.notes.map((note) => (
              <Notice key={note} intent="warning">
                {note}
              </Notice>
            ))}
            {proof.count > 0 &&
              (client.can('release') ? (
                <Button
                  appearance="primary"
                  disabled={post.isPending}
                  onClick={() =>
                    post.mutate(
                      { body: { process, only, proof: proof.proof } },
                      { onError: () => void query.refetch() },
                    )
                  }
                >
                  {shown.verb} {countText(process, proof)}
                </Button>
              ) : (
                <Hint>{countText(process, proof)}. Someone who may release batches can post this.</Hint>
              ))}
            <Rows empty={shown.empty}>
              {proof.rows.map(({ title, detail, amount }, place) => (
                <LinkRow key={place} title={title} detail={detail} aside={<Amount of={amount} />} />
              ))}
            </Rows>
            {proof.count > proof.rows.length && (
              <Hint>The first {proof.rows.length} are shown. The reports have them all.</Hint>
            )}
          </Section>
        )}
      </Loaded>
      <ReportLinks reports={shown.reports} />
      <TableLinks tables={shown.tables} />
    </>
  );
}

export function Processes({ params }: ScreenProps) {
  const [chosen, setChosen] = useState(params.process);
  const process = PROCESSES.find((name) => name === chosen) ?? 'interest';
  return (
    <Column>
      <Choose
        label="Process"
        value={process}
        choices={PROCESSES.map((name) => [name, PROCESS_WORDS[name].title])}
        onChange={setChosen}
      />
      <Process key={process} process={process} />
    </Column>
  );
}
