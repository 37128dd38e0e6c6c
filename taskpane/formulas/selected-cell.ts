import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import type { Cell } from '../../src/tags/written-value';
import { usePane } from '../shell/pane-context';
import { cellAddress } from '../workbook/address';
import type { Place, Workbook } from '../workbook/workbook';

export interface SelectedCell extends Place {
  readonly sheet: string;
  /** `Budget!C5` */
  readonly address: string;
  readonly value: Cell;
  readonly formula: string;
}

export async function readSelectedCell(workbook: Workbook): Promise<SelectedCell> {
  const {
    sheet,
    area: { row, column },
  } = await workbook.selection();
  const [sheets, { cells, formulas }] = await Promise.all([
    workbook.sheets(),
    workbook.read(sheet, { area: { row, column, rows: 1, columns: 1 }, formulas: true }),
  ]);
  const address = `${sheets.find(({ id }) => id === sheet)?.name ?? ''}!${cellAddress({ row, column })}`;
  return { sheet, row, column, address, value: cells[0]?.[0] ?? '', formula: formulas?.[0]?.[0] ?? '' };
}

/** Runs `read` again whenever the selection, a cell or the figures change. */
export function useFollowing<Result>(key: readonly unknown[], read: () => Promise<Result>) {
  const { workbook, formulas } = usePane();
  const [changes, setChanges] = useState(0);
  useEffect(() => {
    const changed = () => setChanges((before) => before + 1);
    const stops = [workbook.onSelect(changed), workbook.onChange(changed), formulas.onRefresh(changed)];
    return () => stops.forEach((stop) => stop());
  }, [workbook, formulas]);
  return useQuery({ queryKey: [...key, changes], queryFn: read, placeholderData: keepPreviousData });
}
