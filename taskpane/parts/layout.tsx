import { Caption1, makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';

const useStyles = makeStyles({
  column: { display: 'flex', flexDirection: 'column', gap: '12px', minWidth: 0 },
  section: { display: 'flex', flexDirection: 'column', gap: '6px', minWidth: 0 },
  heading: { margin: 0, fontSize: tokens.fontSizeBase300, fontWeight: tokens.fontWeightSemibold },
  // Three buttons of Fluent's own least width would not fit the pane.
  buttons: { display: 'flex', flexWrap: 'wrap', gap: '8px', '& > .fui-Button': { minWidth: '64px' } },
  pair: {
    display: 'grid',
    gridTemplateColumns: 'repeat(2, minmax(0, 1fr))',
    gap: '8px',
    '& .fui-Input, & .fui-Combobox, & .fui-Select': { minWidth: 0 },
  },
  hint: { color: tokens.colorNeutralForeground3 },
  facts: {
    display: 'grid',
    gridTemplateColumns: 'auto minmax(0, 1fr)',
    gap: '2px 12px',
    margin: 0,
    '& dt': { color: tokens.colorNeutralForeground3 },
    '& dd': { margin: 0, overflowWrap: 'anywhere' },
  },
});

interface Holder {
  readonly children: ReactNode;
}

export function Column({ children }: Holder) {
  return <div className={useStyles().column}>{children}</div>;
}

export function Section({ title, children }: Holder & { readonly title: string }) {
  const styles = useStyles();
  return (
    <section className={styles.section} aria-label={title}>
      <h2 className={styles.heading}>{title}</h2>
      {children}
    </section>
  );
}

export function Buttons({ children }: Holder) {
  return <div className={useStyles().buttons}>{children}</div>;
}

/** Short fields, two to a row. */
export function SideBySide({ children }: Holder) {
  return <div className={useStyles().pair}>{children}</div>;
}

export function Hint({ children }: Holder) {
  return (
    <Caption1 block className={useStyles().hint}>
      {children}
    </Caption1>
  );
}

/** Labelled values. A blank one is left out. */
export function Facts({ facts }: { readonly facts: readonly (readonly [string, ReactNode])[] }) {
  return (
    <dl className={useStyles().facts}>
      {facts
        .filter(([, value]) => value !== '' && value !== undefined)
        .flatMap(([label, value]) => [<dt key={label}>{label}</dt>, <dd key={`${label} value`}>{value}</dd>])}
    </dl>
  );
}
