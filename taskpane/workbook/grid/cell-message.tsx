// Why the selected cell shows an error. Excel says so on the cell, and Univer has no place for it.
import { makeStyles, tokens } from '@fluentui/react-components';
import { ErrorCircleFilled } from '@fluentui/react-icons';
import { ErrorType } from '@univerjs/preset-sheets-core';
import { useEffect, useState } from 'react';
import { cellAddress } from '../address';
import { valueOf } from './cells';
import type { FundFormulas } from './fund-formulas';
import type { Grid } from './grid';

const useStyles = makeStyles({
  strip: {
    display: 'flex',
    alignItems: 'center',
    gap: '8px',
    padding: '8px 14px',
    color: tokens.colorNeutralForeground1,
    backgroundColor: tokens.colorStatusDangerBackground1,
    border: `1px solid ${tokens.colorStatusDangerBorder1}`,
    borderRadius: tokens.borderRadiusMedium,
    boxShadow: tokens.shadow8,
  },
  icon: { flexShrink: 0, fontSize: '18px', color: tokens.colorStatusDangerForeground1 },
});

function messageNow(grid: Grid, formulas: FundFormulas): string {
  const sheet = grid.api.getActiveWorkbook()?.getActiveSheet();
  const cell = sheet?.getSelection()?.getCurrentCell();
  if (!sheet || !cell) return '';
  const place = { row: cell.actualRow, column: cell.actualColumn };
  const value = valueOf(sheet.getSheet().getCellRaw(place.row, place.column));
  const message = formulas.message(sheet.getSheetId(), place);
  return message && (value === ErrorType.NA || value === ErrorType.VALUE)
    ? `${cellAddress(place)}: ${message}`
    : '';
}

export function CellMessage({ grid, formulas }: { readonly grid: Grid; readonly formulas: FundFormulas }) {
  const styles = useStyles();
  const [message, setMessage] = useState('');
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = grid.onCommand(() => {
      clearTimeout(timer);
      timer = setTimeout(() => setMessage(messageNow(grid, formulas)), 30);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, [grid, formulas]);
  return (
    <div aria-live="polite">
      {message && (
        <div className={styles.strip}>
          <ErrorCircleFilled className={styles.icon} />
          {message}
        </div>
      )}
    </div>
  );
}
