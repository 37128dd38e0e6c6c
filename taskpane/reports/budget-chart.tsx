// Budget against actual for the home screen: one bar for each of the year's largest appropriations.
import { Link, makeStyles, tokens } from '@fluentui/react-components';
import { reportApi, type Report } from '../../src/api/reports';
import { cents, groupedDecimal } from '../../src/money/cents';
import { Loaded } from '../parts/failure';
import { Hint, Section } from '../parts/layout';
import { useRead } from '../parts/server-calls';
import { useClientState } from '../shell/pane-context';
import { useNavigation } from '../shell/screen';

const REPORT = 'BUDGET-ACTUAL';
const MOST_BARS = 6;
const COLORS = {
  Spent: tokens.colorBrandBackground,
  Encumbered: tokens.colorPaletteMarigoldBackground3,
  Available: tokens.colorNeutralBackground6,
};

const useStyles = makeStyles({
  words: { display: 'flex', justifyContent: 'space-between', gap: '8px', fontSize: tokens.fontSizeBase200 },
  name: { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' },
  figure: { whiteSpace: 'nowrap', fontVariantNumeric: 'tabular-nums' },
  bar: { display: 'flex', height: '8px', borderRadius: '2px', overflow: 'hidden', forcedColorAdjust: 'none' },
  key: {
    display: 'inline-block',
    width: '8px',
    height: '8px',
    marginRight: '4px',
    forcedColorAdjust: 'none',
  },
});

function barsOf({ columns, rows }: Report) {
  const bars = rows.map((row) => {
    const cell = (wanted: string) => row[columns.findIndex(({ name }) => name === wanted)] ?? '';
    const [budget = 0n, spent = 0n, encumbered = 0n, available = 0n] = [
      'budget',
      'spent',
      'encumbered',
      'available',
    ].map((name) => cents(cell(name)));
    return {
      name: `${cell('appropriation')} ${cell('title')}`,
      budget,
      parts: { Spent: spent, Encumbered: encumbered, Available: available },
    };
  });
  return bars.sort((a, b) => Number(b.budget - a.budget)).slice(0, MOST_BARS);
}

export function BudgetChart() {
  const styles = useStyles();
  const { go } = useNavigation();
  const { online } = useClientState();
  const query = useRead(reportApi.run, { body: { id: REPORT } }, online);
  const measures = Object.keys(COLORS) as (keyof typeof COLORS)[];
  const chart = (report: Report) => (
    <>
      {barsOf(report).map(({ name, budget, parts }) => {
        const figures = measures.map(
          (measure) => `${measure.toLowerCase()} ${groupedDecimal(parts[measure])}`,
        );
        const label = `${name}: budget ${groupedDecimal(budget)}, ${figures.join(', ')}`;
        const over = parts.Available < 0n;
        return (
          <div key={name} role="img" aria-label={label} title={label}>
            <div className={styles.words}>
              <span className={styles.name}>{name}</span>
              <span
                className={styles.figure}
                style={{ color: over ? tokens.colorPaletteRedForeground1 : undefined }}
              >
                {over
                  ? `${groupedDecimal(-parts.Available)} over`
                  : `${groupedDecimal(parts.Available)} left`}
              </span>
            </div>
            <div className={styles.bar}>
              {measures.map((measure) => (
                <div
                  key={measure}
                  style={{ flexGrow: Math.max(Number(parts[measure]), 0), backgroundColor: COLORS[measure] }}
                />
              ))}
            </div>
          </div>
        );
      })}
      <div className={styles.words}>
        {measures.map((measure) => (
          <span key={measure}>
            <span className={styles.key} style={{ backgroundColor: COLORS[measure] }} />
            {measure}
          </span>
        ))}
        <Link
          style={{ fontSize: 'inherit' }}
          aria-label="The budget report"
          onClick={() => go('report', { id: REPORT })}
        >
          {report.rows.length > MOST_BARS ? `All ${report.rows.length}` : 'Report'}
        </Link>
      </div>
    </>
  );
  return (
    <Section title="Budget against actual">
      {online || query.data ? (
        <Loaded query={query}>
          {(report) =>
            report.rows.length > 0 ? chart(report) : <Hint>No budget is posted for this funding year.</Hint>
          }
        </Loaded>
      ) : (
        <Hint>The chart needs the server.</Hint>
      )}
    </Section>
  );
}
