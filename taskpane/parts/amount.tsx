import { makeStyles, tokens } from '@fluentui/react-components';
import { cents, groupedDecimal, type Cents } from '../../src/money/cents';

const useStyles = makeStyles({
  figure: { fontVariantNumeric: 'tabular-nums', whiteSpace: 'nowrap' },
  negative: {
    fontVariantNumeric: 'tabular-nums',
    whiteSpace: 'nowrap',
    color: tokens.colorPaletteRedForeground1,
  },
});

/** Takes cents, or a plain decimal from the API. */
export function Amount({ of }: { readonly of: Cents | string }) {
  const styles = useStyles();
  const amount = typeof of === 'string' ? cents(of) : of;
  return <span className={amount < 0n ? styles.negative : styles.figure}>{groupedDecimal(amount)}</span>;
}
