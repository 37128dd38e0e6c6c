import { readAmount } from '../../src/money/typed-amount';
import { Amount } from '../parts/amount';
import { FigureTable } from '../parts/figure-table';
import type { SheetView } from './watched-sheet';

/** The count and amount of the unsent rows, against the header slip where it gives them. */
export function SlipTotals({ view: { reading, check } }: { readonly view: SheetView }) {
  const { count = '', amount = '', net_amount = '' } = reading.slip.header;
  const { totals } = check;
  const whole = (figure: number) => figure.toLocaleString('en-US');
  const slipCount = /^[\d,]+$/.test(count) ? Number(count.replaceAll(',', '')) : undefined;
  const money = (title: string, keyed: bigint, typed: string) => {
    const slip = readAmount(typed);
    return [
      title,
      <Amount of={keyed} />,
      ...(slip === undefined ? ['–', '–'] : [<Amount of={slip} />, <Amount of={keyed - slip} />]),
    ];
  };
  const rows = [
    [
      'Count',
      whole(totals.count),
      ...(slipCount === undefined ? ['–', '–'] : [whole(slipCount), whole(totals.count - slipCount)]),
    ],
    money('Amount', totals.amount, amount),
    ...(net_amount !== '' || totals.net !== totals.amount ? [money('Net', totals.net, net_amount)] : []),
  ];
  const shown = count + amount + net_amount === '' ? 2 : 4;
  return (
    <FigureTable
      label="Count and amount"
      headings={['Total', 'Lines', 'Header', 'Difference'].slice(0, shown)}
      rows={rows.map((row) => row.slice(0, shown))}
    />
  );
}
