import { Badge, Button, Subtitle2 } from '@fluentui/react-components';
import type { ResponseOf } from '../../src/api/endpoint';
import { figureApi } from '../../src/api/figures';
import { cents, groupedDecimal, sum } from '../../src/money/cents';
import { CODING_FIELDS } from '../../src/posting/line';
import { recordFor, titleOf } from '../../src/tables/catalog';
import type { TableRecord } from '../../src/tables/definition';
import type { Tables } from '../../src/tables/tables';
import { FIELD_FACTS, type Field } from '../../src/tags/fields';
import { Amount } from '../parts/amount';
import { Loaded } from '../parts/failure';
import { FigureTable } from '../parts/figure-table';
import { Column, Facts, Hint, Section } from '../parts/layout';
import { Progress, useLongWork } from '../parts/long-work';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation, type ScreenProps } from '../shell/screen';
import { documentDetail, documentKind } from './document-words';
import { drillDown } from './drill-down';

type History = ResponseOf<typeof figureApi.document>;

const SHOWN_FIELDS: readonly Field[] = ['vendor', 'doc_date', 'due_date', 'account', ...CODING_FIELDS];

function withTitle(tables: Tables, field: Field, record: TableRecord): string {
  const { table = '' } = FIELD_FACTS[field];
  const code = record[field] ?? '';
  return code && `${code} ${titleOf(table, recordFor(tables, table, code, record.year ?? ''))}`.trim();
}

function Figures({ documents }: Pick<History, 'documents'>) {
  const total = (column: string) => sum(documents.map((record) => cents(record[column] ?? '0')));
  const paid = total('payments');
  return (
    <div>
      <FigureTable
        label="Figures"
        headings={['Figure', 'Amount']}
        rows={[
          ['Original', <Amount of={total('original')} />],
          ['Adjustments', <Amount of={total('adjustments')} />],
          ['Less liquidations', <Amount of={total('liquidations')} />],
        ]}
        total={['Open balance', <Amount of={total('balance')} />]}
      />
      {paid !== 0n && <Hint>{groupedDecimal(paid)} has been paid or collected.</Hint>}
    </div>
  );
}

function Shown({ doc, documents, lines }: History) {
  const pane = usePane();
  const { tables, code: org } = useBooks().books;
  const { go } = useNavigation();
  const drill = useLongWork((_: void, transfer) =>
    drillDown(pane, { measure: 'document', arguments: { doc } }, transfer),
  );
  const only = documents.length === 1 ? documents[0] : undefined;
  return (
    <Column>
      <div>
        <div style={{ display: 'flex', justifyContent: 'space-between', alignItems: 'center' }}>
          <Subtitle2>{only?.doc ?? doc}</Subtitle2>
          {only && (
            <Badge appearance="outline" color="informative">
              {only.status === 'closed' ? 'Closed' : 'Open'}
            </Badge>
          )}
        </div>
        {only && <Hint>{[documentKind(tables, only), only.description].filter(Boolean).join(' · ')}</Hint>}
        {documents.length === 0 && <Hint>This number keeps no balance. These lines carry it.</Hint>}
      </div>
      {documents.length > 0 && <Figures documents={documents} />}
      {documents.length > 1 && (
        <Section title="Suffixes">
          <Rows empty="">
            {documents.map((record) => (
              <LinkRow
                key={record.doc}
                title={record.doc}
                detail={documentDetail(tables, record)}
                aside={<Amount of={record.balance ?? '0'} />}
                onClick={() => go('document', { doc: record.doc ?? '' })}
              />
            ))}
          </Rows>
        </Section>
      )}
      <Section title="History">
        <Rows empty="">
          {lines.map(({ transaction, batch, batch_org, posted_on, fields, amount, change, balance }) => (
            <LinkRow
              key={`${batch_org} ${transaction}`}
              title={withTitle(tables, 'tc', fields)}
              aside={<Amount of={amount} />}
              detail={
                <>
                  {posted_on} ·{' '}
                  {batch_org === org ? transaction : `Organization ${batch_org}, ${transaction}`}
                  {documents.length > 0 && (
                    <>
                      <br />
                      {fields.modifier && `Modifier ${fields.modifier} · `}
                      {cents(change) === 0n
                        ? 'Balance unchanged'
                        : `Balance ${cents(change) > 0n ? 'up' : 'down'} to ${groupedDecimal(cents(balance))}`}
                    </>
                  )}
                </>
              }
              onClick={batch_org === org ? () => go('batch', { id: batch }) : undefined}
            />
          ))}
        </Rows>
      </Section>
      {documents.length > 0 && (
        <Button disabled={drill.running} onClick={() => drill.start()}>
          Put the lines on a sheet
        </Button>
      )}
      <Progress work={drill} label="Fetching the lines" />
      {only && (
        <Section title="Coding">
          <Facts
            facts={SHOWN_FIELDS.map((field) => [FIELD_FACTS[field].title, withTitle(tables, field, only)])}
          />
        </Section>
      )}
    </Column>
  );
}

export function DocumentScreen({ params: { doc = '' } }: ScreenProps) {
  return (
    <Loaded query={useRead(figureApi.document, { params: { doc } })}>
      {(history) => <Shown {...history} />}
    </Loaded>
  );
}
