// Leads a new site through its first work. What is done is read from the books, so anyone can take it up anywhere.
import { Button, tokens } from '@fluentui/react-components';
import { CheckmarkCircle16Filled } from '@fluentui/react-icons';
import { useMutation } from '@tanstack/react-query';
import { tableApi } from '../../src/api/tables';
import { compileProfile, isRequired } from '../../src/posting/profile';
import { recordsFor, tableNamed } from '../../src/tables/catalog';
import { keptByYear, type TableDefinition } from '../../src/tables/definition';
import { documentFor, originalBudgetTc } from '../../src/tables/first-entries';
import { createBatchSheet, tagFor } from '../keying/batch-sheet';
import { Failure, Loaded, Notice } from '../parts/failure';
import { Column, Hint, Section } from '../parts/layout';
import { LinkRow, Rows } from '../parts/rows';
import { useRead } from '../parts/server-calls';
import { useBooks, usePane } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';
import { HEADING_ROW } from './sheet-layout';
import { isFromHere, pulledNote, pullTable } from './table-sheet';
import { useFundingYear } from './years';

const TABLE_STEPS = [
  { table: 'fund', purpose: 'Where the money is kept' },
  { table: 'object', purpose: 'What it is spent on' },
  { table: 'appropriation', purpose: 'The authority to spend, each in one fund' },
  { table: 'pca', purpose: 'One code that brings in an appropriation and fund' },
  { table: 'source', purpose: 'Where revenue comes from', optional: true },
  { table: 'index', purpose: 'Offices and units', optional: true },
  { table: 'vendor', purpose: 'Who is paid', optional: true },
];

interface Step {
  readonly title: string;
  readonly detail: string;
  readonly done: boolean;
  readonly optional?: boolean;
  readonly open: () => void | Promise<void>;
}

export default function Setup() {
  const pane = usePane();
  const { client, workbook } = pane;
  const { book, books } = useBooks();
  const { tables } = books;
  const { go } = useNavigation();
  const year = String(useFundingYear());
  const posted = useRead(tableApi.setup);
  const opening = useMutation({ mutationFn: async (step: Step) => step.open() });

  async function openTemplate(definition: TableDefinition): Promise<void> {
    const inYear = keptByYear(definition) ? year : '';
    let earlier: string | undefined;
    for (const { id } of await workbook.sheets()) {
      const note = await pulledNote(workbook, id);
      if (isFromHere(pane, note) && note.table === definition.name && note.year === inYear) earlier = id;
    }
    await (earlier
      ? workbook.select(earlier, { row: HEADING_ROW + 1, column: 0 })
      : pullTable(pane, definition, inYear));
    go('table-sheet', { table: definition.name, from: 'setup' });
  }

  async function openBudget(): Promise<void> {
    const tc = originalBudgetTc(book, tables);
    const appropriations = recordsFor(tables, 'appropriation', year).sort((a, b) =>
      (a.code ?? '') < (b.code ?? '') ? -1 : 1,
    );
    if (!tc) throw new Error('No TC posts an original appropriation. Add one to the TC table.');
    if (appropriations.length === 0) throw new Error(`Enter the appropriations for ${year} first.`);
    const lines = appropriations.map(({ code, fund, title }, place) => ({
      tc,
      year,
      fund,
      appropriation: code,
      description: title,
      ...documentFor(book, tables, tc, 'AP', place + 1),
    }));
    const header = { description: 'First budget' };
    await createBatchSheet(workbook, book, books, {
      tag: tagFor(book, lines),
      name: header.description,
      header,
      lines,
    });
    go('keying');
  }

  const takesSources = tables.all('tc').some((record) => isRequired(compileProfile(book, record), 'source'));
  const tableSteps = TABLE_STEPS.flatMap(({ table, purpose, optional }): Step[] => {
    const definition = tableNamed(table);
    if (!definition || (table === 'source' && !takesSources)) return [];
    const count = recordsFor(tables, table, year).length;
    const detail =
      count > 0 ? `${count.toLocaleString('en-US')} entered` : `${purpose}${optional ? ' (can wait)' : ''}`;
    return [
      { title: definition.title, detail, optional, done: count > 0, open: () => openTemplate(definition) },
    ];
  });
  const rowOf = (step: Step) => (
    <LinkRow
      key={step.title}
      title={step.title}
      detail={step.detail}
      aside={
        step.done && (
          <CheckmarkCircle16Filled
            role="img"
            aria-hidden={false}
            aria-label="Done"
            color={tokens.colorPaletteGreenForeground1}
          />
        )
      }
      onClick={() => !opening.isPending && opening.mutate(step)}
    />
  );

  return (
    <Loaded query={posted}>
      {({ openingBalances, budget }) => {
        const entries: Step[] = [
          {
            title: 'Opening balances',
            detail: openingBalances ? 'Posted' : 'Each fund’s trial balance from the old books',
            done: openingBalances,
            open: () => go('opening-balances'),
          },
          {
            title: 'First budget',
            detail: budget ? 'Posted' : 'An amount for each appropriation',
            done: budget,
            open: openBudget,
          },
        ];
        const next = [...tableSteps, ...(budget ? [] : entries)].find(
          ({ done, optional }) => !done && !optional,
        );
        return (
          <Column>
            {next ? (
              <>
                <div>
                  Each step gives you a sheet to fill in or paste into, and checks it before anything is
                  stored.
                </div>
                <Button
                  appearance="primary"
                  disabled={opening.isPending}
                  onClick={() => opening.mutate(next)}
                >
                  Next: {next.title}
                </Button>
              </>
            ) : (
              <>
                <Notice intent="success">The books are ready for daily work.</Notice>
                <Button appearance="primary" onClick={() => go('new-batch')}>
                  Key a batch
                </Button>
              </>
            )}
            <Failure error={opening.error} />
            <Section title="1. Tables">
              <Rows empty="">{tableSteps.map(rowOf)}</Rows>
            </Section>
            <Section title="2. First entries">
              <Rows empty="">{entries.map(rowOf)}</Rows>
              {books.settings['two-person-release'] === 'yes' && (
                <Hint>These post when a second person releases them.</Hint>
              )}
            </Section>
            <Section title="At any time">
              <Rows empty="">
                {client.can('security') && (
                  <LinkRow
                    title="Users"
                    detail="Add colleagues, and someone to release batches"
                    onClick={() => go('users')}
                  />
                )}
                <LinkRow
                  title="Organization control"
                  detail="The two-person rule and open periods"
                  onClick={() => go('organization')}
                />
                <LinkRow
                  title="Accounts and TCs"
                  detail="The starter ones are yours to review"
                  onClick={() => go('tables')}
                />
              </Rows>
            </Section>
          </Column>
        );
      }}
    </Loaded>
  );
}
