import { makeStyles, tokens } from '@fluentui/react-components';
import type { ReactNode } from 'react';
import { Hint } from '../parts/layout';

const useStyles = makeStyles({
  page: { height: '100%', overflowY: 'auto', boxSizing: 'border-box', padding: '24px 16px' },
  column: { display: 'flex', flexDirection: 'column', gap: '20px', maxWidth: '360px', margin: '0 auto' },
  name: {
    margin: 0,
    color: tokens.colorBrandForeground1,
    fontSize: tokens.fontSizeBase600,
    lineHeight: tokens.lineHeightBase600,
    fontWeight: tokens.fontWeightSemibold,
  },
});

/** The page around everything that is shown before the books open. */
export function Welcome({ children }: { readonly children: ReactNode }) {
  const styles = useStyles();
  return (
    <main className={styles.page}>
      <div className={styles.column}>
        <div>
          <h1 className={styles.name}>Fundsheet</h1>
          <Hint>Government fund accounting, in your sheets</Hint>
        </div>
        {children}
      </div>
    </main>
  );
}
