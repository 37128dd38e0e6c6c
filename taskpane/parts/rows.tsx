import { makeStyles, tokens } from '@fluentui/react-components';
import { ChevronRight12Regular } from '@fluentui/react-icons';
import { Children, type ReactNode } from 'react';
import { Hint } from './layout';

const useStyles = makeStyles({
  list: {
    listStyle: 'none',
    margin: 0,
    padding: 0,
    '& > li + li': { borderTop: `1px solid ${tokens.colorNeutralStroke3}` },
  },
  row: {
    display: 'grid',
    gridTemplateColumns: 'minmax(0, 1fr) auto',
    columnGap: '8px',
    width: '100%',
    boxSizing: 'border-box',
    padding: '6px 4px',
    border: 'none',
    backgroundColor: 'transparent',
    color: 'inherit',
    font: 'inherit',
    textAlign: 'left',
    overflowWrap: 'anywhere',
    borderRadius: tokens.borderRadiusMedium,
    ':is(button)': { cursor: 'pointer' },
    ':is(button):hover': { backgroundColor: tokens.colorSubtleBackgroundHover },
  },
  detail: {
    gridColumn: '1 / -1',
    color: tokens.colorNeutralForeground3,
    fontSize: tokens.fontSizeBase200,
    lineHeight: tokens.lineHeightBase200,
  },
});

/** A list, or the words that say why it is empty. */
export function Rows({ empty, children }: { readonly empty: string; readonly children: ReactNode }) {
  const styles = useStyles();
  return Children.toArray(children).length === 0 ? (
    <Hint>{empty}</Hint>
  ) : (
    <ul className={styles.list}>{children}</ul>
  );
}

interface RowProps {
  readonly title: ReactNode;
  readonly detail?: ReactNode;
  /** A figure or a badge, at the right. Without one, an arrow shows that the row leads somewhere. */
  readonly aside?: ReactNode;
  readonly onClick?: () => void;
}

export function LinkRow({ title, detail, aside, onClick }: RowProps) {
  const styles = useStyles();
  const Element = onClick ? 'button' : 'div';
  return (
    <li>
      <Element className={styles.row} onClick={onClick} type={onClick && 'button'}>
        <span>{title}</span>
        <span>{aside || (onClick && <ChevronRight12Regular />)}</span>
        {detail && <span className={styles.detail}>{detail}</span>}
      </Element>
    </li>
  );
}
