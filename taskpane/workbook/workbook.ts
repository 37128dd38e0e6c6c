// All that the pane may ask of a spreadsheet. Excel and the workbench's grid each implement it.
import type { Severity } from '../../src/edits/finding';
import type { Cell } from '../../src/tags/written-value';

/** Rows and columns count from 0. */
export interface Place {
  readonly row: number;
  readonly column: number;
}

export interface Area extends Place {
  readonly rows: number;
  readonly columns: number;
}

export interface SheetInfo {
  /** Survives renaming. A copy of a sheet has another. */
  readonly id: string;
  readonly name: string;
  readonly hidden: boolean;
}

export interface SheetContent {
  /** A rectangle from the area's first cell. A blank is `''`, a date its serial, an error its text, such as `#REF!`. */
  readonly cells: Cell[][];
  /** Only when asked for. `''` where a cell has no formula of its own. */
  readonly formulas?: string[][];
  /** The sheet's rows, within the area, that are hidden or filtered out. */
  readonly hiddenRows: readonly number[];
  readonly dateSystem: 1900 | 1904;
}

/** A string is always stored as that very text. `null` leaves the cell alone, and `''` clears it. */
export type Written = Cell | { readonly formula: string };

export interface Block extends Place {
  readonly cells: readonly (readonly Written[])[];
}

export interface Format {
  readonly area: Area;
  /** `@` is text. */
  readonly numberFormat?: string;
  /** The area is for what will be typed. A host may then carry its number format on to the columns' ends. */
  readonly forEntry?: boolean;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly fontSize?: number;
  /** `#RRGGBB` */
  readonly color?: string;
  readonly fill?: string;
  readonly align?: 'left' | 'center' | 'right';
  readonly wrap?: boolean;
  readonly border?: 'top' | 'bottom' | 'box';
  /** Of the area's whole columns, in characters. */
  readonly width?: number;
  readonly columnsHidden?: boolean;
}

export interface Layout {
  readonly formats?: readonly Format[];
  /** These top rows stay in view. */
  readonly frozenRows?: number;
  /** These rows repeat on each printed page, in a host that prints. */
  readonly printTitleRows?: { readonly row: number; readonly rows: number };
  /** They offer values, and still let any other be typed. */
  readonly dropDowns?: readonly {
    readonly area: Area;
    readonly sourceSheet: string;
    readonly source: Area;
  }[];
}

export interface Mark extends Place {
  readonly severity: Severity;
}

export interface Chart {
  /** A chart of this name on the sheet is replaced. */
  readonly name: string;
  readonly title: string;
  /** Series names in its first row, and categories in its first column. */
  readonly data: Area;
  readonly at: Area;
}

export interface Selected {
  readonly sheet: string;
  readonly area: Area;
}

export interface SheetChange {
  readonly sheet: string;
  /** Absent when rows or columns moved, or the host does not say. */
  readonly area?: Area;
}

export type Unsubscribe = () => void;

export interface Transfer {
  readonly signal?: AbortSignal;
  /** From 0 to 1. */
  readonly onProgress?: (done: number) => void;
}

/** Something that the user can put right, such as a protected sheet. Its message says how. */
export class WorkbookRefusal extends Error {}

export interface Workbook {
  sheets(): Promise<SheetInfo[]>;
  /** The name is made legal and unique. A sheet that is not hidden is activated. */
  addSheet(name: string, options?: { readonly hidden?: boolean }): Promise<SheetInfo>;
  deleteSheet(sheet: string): Promise<void>;
  /** With no area, everything from A1 to the last cell that has a value. */
  read(
    sheet: string,
    options?: Transfer & { readonly area?: Area; readonly formulas?: boolean },
  ): Promise<SheetContent>;
  /** As Excel writes them, such as `General`, `@` or `d-mmm`. For at most one batch's column. */
  numberFormats(sheet: string, area: Area): Promise<string[][]>;
  /** Of any size. It lands on the right cells in a filtered sheet too, and the sheet grows as needed. */
  write(sheet: string, blocks: readonly Block[], options?: Transfer): Promise<void>;
  /** Removes values and formats. */
  clear(sheet: string, area: Area): Promise<void>;
  /** Moves the cells below down (`insert`) or up (`delete`), in the area's columns only. */
  shift(sheet: string, area: Area, how: 'insert' | 'delete'): Promise<void>;
  layOut(sheet: string, layout: Layout): Promise<void>;
  /** Replaces the sheet's marks. They lie over the user's own formatting, and leave it as it was. */
  mark(sheet: string, marks: readonly Mark[]): Promise<void>;
  chart(sheet: string, chart: Chart): Promise<void>;
  /** Activates the sheet, and scrolls to the cell. */
  select(sheet: string, place: Place): Promise<void>;
  selection(): Promise<Selected>;
  /** What a name stands for as seen from this sheet, such as `Codes!$A$1:$A$9`, with no `=`. */
  definedName(sheet: string, name: string): Promise<string | undefined>;
  /** Text kept with a sheet. It travels with the file, and with a copy of the sheet. */
  sheetProperty(sheet: string, name: string): Promise<string | undefined>;
  setSheetProperty(sheet: string, name: string, value: string | undefined): Promise<void>;
  /** Edits by anyone, the pane included. Some are missed, so read the sheet again before acting on it. */
  onChange(listener: (change: SheetChange) => void): Unsubscribe;
  /** Also when another sheet is activated. */
  onSelect(listener: (selected: Selected) => void): Unsubscribe;
  /** Runs every formula again. */
  recalculate(): Promise<void>;
  /** Opens an address in the system's browser. */
  openLink(url: string): void;
}
