import type { ComponentType } from 'react';
import { tableNamed } from '../../src/tables/catalog';
import type { TableDefinition } from '../../src/tables/definition';
import type { ScreenProps } from '../shell/screen';
import TableMenu from './table-menu';

export interface TableProps extends ScreenProps {
  readonly definition: TableDefinition;
}

/** A screen about the table that its parameters name. With none named, it offers them all. */
export function forNamedTable(Screen: ComponentType<TableProps>): ComponentType<ScreenProps> {
  return function NamedTable({ params }) {
    const definition = tableNamed(params.table ?? '');
    return definition ? <Screen definition={definition} params={params} /> : <TableMenu />;
  };
}
