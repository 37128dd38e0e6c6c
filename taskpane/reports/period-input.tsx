import { Field, Input, Select } from '@fluentui/react-components';
import { useState } from 'react';
import {
  firstDayOf,
  fiscalYearOf,
  periodOn,
  periodText,
  priorMonth,
  type FiscalCalendar,
  type Period,
} from '../../src/calendar/periods';
import { useBooks } from '../shell/pane-context';

const MONTHS_OFFERED = 18;
const MONTH = new Intl.DateTimeFormat('en-US', { month: 'long', year: 'numeric', timeZone: 'UTC' });

function periodsOffered(calendar: FiscalCalendar, current: Period): [string, string][] {
  const named = (period: Period) => MONTH.format(Date.parse(firstDayOf(calendar, period)));
  const year = fiscalYearOf(current);
  const offered: [string, string][] = [
    ['CM', `Current month (${named(current)})`],
    ['PM', `Prior month (${named(priorMonth(current))})`],
    [String(year), `Fiscal year ${year}`],
    ['PY', `Prior year (${year - 1})`],
    [`${year - 1}/13`, `${year - 1}/13 Year-end adjustments`],
    [`${year - 1}/14`, `${year - 1}/14 Closing entries`],
  ];
  for (let [month, left] = [current, MONTHS_OFFERED]; left > 0; [month, left] = [priorMonth(month), left - 1])
    offered.push([periodText(month), `${periodText(month)} ${named(month)}`]);
  return offered;
}

export function PeriodInput({
  value,
  onChange,
}: {
  readonly value: string;
  readonly onChange: (value: string) => void;
}) {
  const { book, books } = useBooks();
  const offered = periodsOffered(book.calendar, periodOn(book.calendar, books.today));
  const [typing, setTyping] = useState(!offered.some(([period]) => period === value));
  return (
    <>
      <Field size="small" label="Period">
        <Select
          size="small"
          value={typing ? '' : value}
          onChange={(_, { value: chosen }) => {
            setTyping(chosen === '');
            if (chosen) onChange(chosen);
          }}
        >
          {offered.map(([period, words]) => (
            <option key={period} value={period}>
              {words}
            </option>
          ))}
          <option value="">Another period or a span</option>
        </Select>
      </Field>
      {typing && (
        <Field size="small" label="Other period" hint="2024, 2024/13 or 2026/01:2026/03">
          <Input size="small" value={value} onChange={(_, data) => onChange(data.value)} />
        </Field>
      )}
    </>
  );
}
