import { Field, Select } from '@fluentui/react-components';
import { periodText } from '../../src/calendar/periods';
import { monthsOn, monthTitle } from '../../src/month-end/open-months';
import { useBooks } from '../shell/pane-context';

interface MonthChoiceProps {
  readonly value: string;
  readonly onChange: (period: string) => void;
}

/** Offers the months that can be open. */
export function MonthChoice({ value, onChange }: MonthChoiceProps) {
  const { book, books } = useBooks();
  const months = Object.values(monthsOn(book.calendar, books.today));
  return (
    <Field size="small" label="Month">
      <Select size="small" value={value} onChange={(_, { value: chosen }) => onChange(chosen)}>
        {!months.map(periodText).includes(value) && <option>{value}</option>}
        {months.map((period) => (
          <option key={period} value={periodText(period)}>
            {monthTitle(book.calendar, period)} ({periodText(period)})
          </option>
        ))}
      </Select>
    </Field>
  );
}
