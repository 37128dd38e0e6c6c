// The statement's columns, and the ledger lines to compare it with.
import { Field, Input, Select } from '@fluentui/react-components';
import { MOST_DAYS } from '../../src/api/reconciliation';
import type { StatementColumn } from '../../src/reconciliation/statement-columns';
import { FieldInput } from '../parts/field-input';
import { Section, SideBySide } from '../parts/layout';
import { PeriodInput } from '../reports/period-input';
import type { Setup } from './statement-note';

const COLUMN_LABELS: Readonly<Record<StatementColumn, string>> = {
  date: 'Date',
  reference: 'Reference',
  amount: 'Amount',
  side: 'Its D or C mark',
  debit: 'Or debit',
  credit: 'and credit',
  description: 'Description',
};

export const daysProblem = ({ days }: Setup) =>
  /^\d+$/.test(days) && Number(days) <= MOST_DAYS ? undefined : `Give 0 to ${MOST_DAYS} days.`;

interface ChoiceProps<Value> {
  readonly label: string;
  readonly hint?: string;
  readonly value: Value;
  readonly choices: readonly (readonly [Value, string])[];
  readonly onChange: (value: Value) => void;
}

function Choice<Value extends string>({ label, hint, value, choices, onChange }: ChoiceProps<Value>) {
  return (
    <Field size="small" label={label} hint={hint}>
      <Select
        size="small"
        select={{ style: { width: '100%' } }}
        value={value}
        onChange={(_, data) => onChange(data.value as Value)}
      >
        {choices.map(([choice, words]) => (
          <option key={choice} value={choice}>
            {words}
          </option>
        ))}
      </Select>
    </Field>
  );
}

interface SetupFormProps {
  readonly headings: readonly string[];
  readonly setup: Setup;
  readonly onChange: (changes: Partial<Setup>) => void;
}

export function SetupForm({ headings, setup, onChange }: SetupFormProps) {
  return (
    <>
      <Section title="The statement’s columns">
        <SideBySide>
          {(Object.keys(COLUMN_LABELS) as StatementColumn[]).map((name) => (
            <Choice
              key={name}
              label={COLUMN_LABELS[name]}
              value={setup.columns[name] ?? ''}
              choices={[['', 'None'], ...headings.map((heading) => [heading, heading] as const)]}
              onChange={(heading) => onChange({ columns: { ...setup.columns, [name]: heading } })}
            />
          ))}
        </SideBySide>
        <Choice
          label="Its debits and positive amounts are"
          value={setup.sign}
          choices={[
            ['same', 'Our debits'],
            ['opposite', 'Our credits, as a bank’s debits are'],
          ]}
          onChange={(sign) => onChange({ sign })}
        />
      </Section>
      <Section title="Our lines">
        <FieldInput
          field="account"
          label="Account"
          required
          value={setup.account}
          onChange={(account) => onChange({ account })}
        />
        <FieldInput
          field="fund"
          label="Fund"
          placeholder="Every fund"
          value={setup.fund}
          onChange={(fund) => onChange({ fund })}
        />
        <PeriodInput value={setup.period} onChange={(period) => onChange({ period })} />
        <SideBySide>
          <Choice
            label="Dated by"
            value={setup.datedBy}
            choices={[
              ['document', 'Document date'],
              ['posting', 'Posting date'],
            ]}
            onChange={(datedBy) => onChange({ datedBy })}
          />
          <Field size="small" label="Days apart, at most" validationMessage={daysProblem(setup)}>
            <Input
              size="small"
              inputMode="numeric"
              value={setup.days}
              onChange={(_, { value }) => onChange({ days: value })}
            />
          </Field>
        </SideBySide>
      </Section>
    </>
  );
}
