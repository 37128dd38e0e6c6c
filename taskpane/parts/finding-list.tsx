import { Button, makeStyles, tokens } from '@fluentui/react-components';
import { useState } from 'react';
import { explainCode } from '../../src/edits/codes/catalog';
import { isFatal, type Finding } from '../../src/edits/finding';
import { FIELD_FACTS, isField } from '../../src/tags/fields';
import { Hint } from './layout';

const PAGE = 50;

const useStyles = makeStyles({
  list: { listStyle: 'none', margin: 0, padding: 0, display: 'flex', flexDirection: 'column', gap: '6px' },
  item: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    alignItems: 'start',
    padding: '6px 4px 6px 8px',
    borderLeft: '3px solid',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground2,
  },
  words: {
    border: 'none',
    padding: 0,
    backgroundColor: 'transparent',
    color: 'inherit',
    font: 'inherit',
    textAlign: 'left',
    overflowWrap: 'anywhere',
    ':is(button)': { cursor: 'pointer' },
  },
  place: { display: 'block', fontWeight: tokens.fontWeightSemibold },
  code: { minWidth: 0 },
  reference: { gridColumn: '1 / -1', paddingTop: '4px' },
});

function placeOf({ row, field }: Finding): string {
  const name =
    field &&
    (isField(field) ? FIELD_FACTS[field].title : field.replace(/^header\./, 'Header ').replaceAll('_', ' '));
  return [row === null ? '' : `Row ${row}`, name].filter(Boolean).join(' · ');
}

interface FindingListProps {
  readonly findings: readonly Finding[];
  /** A click on a finding, which should select its cell. */
  readonly onChoose?: (found: Finding) => void;
}

function FindingItem({ found, onChoose }: { readonly found: Finding } & Pick<FindingListProps, 'onChoose'>) {
  const styles = useStyles();
  const [explained, setExplained] = useState(false);
  const Words = onChoose ? 'button' : 'div';
  return (
    <li
      className={styles.item}
      style={{
        borderLeftColor: isFatal(found) ? tokens.colorPaletteRedBorder2 : tokens.colorPaletteMarigoldBorder2,
      }}
    >
      <Words
        className={styles.words}
        type={onChoose && 'button'}
        onClick={onChoose && (() => onChoose(found))}
      >
        <span className={styles.place}>
          {[placeOf(found), isFatal(found) ? '' : 'Warning'].filter(Boolean).join(' · ')}
        </span>
        {found.message}
        <Hint>{found.remedy}</Hint>
      </Words>
      <Button
        size="small"
        appearance="subtle"
        className={styles.code}
        aria-expanded={explained}
        title={`What ${found.code} means`}
        onClick={() => setExplained(!explained)}
      >
        {found.code}
      </Button>
      {explained && (
        <div className={styles.reference}>
          <Hint>
            <b>{found.code}:</b> {explainCode(found.code)?.cause}
          </Hint>
        </div>
      )}
    </li>
  );
}

export function FindingList({ findings, onChoose }: FindingListProps) {
  const styles = useStyles();
  const [shown, setShown] = useState(PAGE);
  if (findings.length === 0) return null;
  return (
    <>
      <ul className={styles.list} aria-label="Findings">
        {findings.slice(0, shown).map((found, place) => (
          <FindingItem key={`${place} ${found.code}`} found={found} onChoose={onChoose} />
        ))}
      </ul>
      {findings.length > shown && (
        <Button size="small" onClick={() => setShown(shown + PAGE)}>
          Show more ({(findings.length - shown).toLocaleString('en-US')} left)
        </Button>
      )}
    </>
  );
}
