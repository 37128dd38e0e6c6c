// Turns flat rows into the lines of a formatted report: group headings, details and totals. Every format uses it.
import type { Grid, GridColumn, GridGroup } from '../api/reports';
import { cents, groupedDecimal, plainDecimal } from '../money/cents';

/** A grid before its rows, which may come a page at a time. */
export type GridHead = Omit<Grid, 'rows'>;

/** Lines of the outline, counted from 0, that a total adds or takes away. */
export interface Term {
  readonly sign: number;
  readonly from: number;
  readonly to: number;
}

export type OutlineLine =
  | { readonly kind: 'detail'; readonly cells: readonly string[] }
  | { readonly kind: 'group'; readonly level: number; readonly label: string }
  | {
      readonly kind: 'total';
      /** -1 for the grand total. */
      readonly level: number;
      readonly label: string;
      /** Blank in a column that has no total. */
      readonly cells: readonly string[];
      readonly terms: readonly Term[];
    };

interface OpenGroup {
  readonly code: string;
  readonly from: number;
  readonly sums: bigint[];
  readonly terms: Term[];
}

export const isFigure = ({ kind }: GridColumn) => kind === 'amount' || kind === 'count' || kind === 'percent';
export const isTotalled = (column: GridColumn) =>
  (column.kind === 'amount' || column.kind === 'count') && !column.untotalled;

/** A cell as print shows it. */
export function printedCell({ kind }: GridColumn, cell: string): string {
  if (cell === '') return '';
  if (kind === 'amount') return groupedDecimal(cents(cell));
  if (kind === 'count') return cell.replace(/\B(?=(\d{3})+$)/g, ',');
  return kind === 'percent' ? `${cell}%` : cell;
}

const inSentence = (title: string) => title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

export class Outline {
  private readonly groups: readonly GridGroup[];
  private readonly totalled: readonly number[];
  private readonly whole: OpenGroup;
  private readonly open: OpenGroup[] = [];
  private count = 0;

  constructor(private readonly head: GridHead) {
    this.groups = head.groups ?? [];
    this.totalled = head.columns.flatMap((column, place) => (isTotalled(column) ? [place] : []));
    this.whole = this.opened('');
  }

  private opened(code: string): OpenGroup {
    return { code, from: this.count, sums: this.head.columns.map(() => 0n), terms: [] };
  }

  private nameOf(level: number, code: string): string {
    const title = this.head.columns[level]?.title ?? '';
    if (code === '') return `No ${inSentence(title)}`;
    return this.groups[level]?.named ? code : `${title} ${code}`;
  }

  private total(level: number, label: string, { sums }: OpenGroup, terms: Term[]): OutlineLine {
    const cells = this.head.columns.map((column, place) => {
      const sum = sums[place] ?? 0n;
      if (!isTotalled(column)) return '';
      return column.kind === 'count' ? String(sum / 100n) : plainDecimal(sum);
    });
    this.count++;
    return { kind: 'total', level, label, cells, terms };
  }

  private closeTo(depth: number, lines: OutlineLine[]): void {
    while (this.open.length > depth) {
      const group = this.open.pop() ?? this.whole;
      const level = this.open.length;
      const parent = this.open.at(-1) ?? this.whole;
      const signs = this.groups[level - 1]?.net?.signs;
      const sign = signs ? (signs[group.code] ?? 0) : 1;
      const range = { from: group.from, to: this.count - 1 };
      for (const place of this.totalled)
        parent.sums[place] = (parent.sums[place] ?? 0n) + BigInt(sign) * (group.sums[place] ?? 0n);
      if (signs && sign !== 0) parent.terms.push({ ...range, sign });
      if (this.totalled.length === 0) continue;
      const net = this.groups[level]?.net;
      const name = inSentence(this.nameOf(level, group.code));
      const label = net ? `${net.label}, ${name}` : group.code === '' ? `Total, ${name}` : `Total ${name}`;
      lines.push(this.total(level, label, group, net ? group.terms : [{ ...range, sign: 1 }]));
    }
  }

  /** The lines that these further rows complete. */
  add(rows: readonly (readonly string[])[]): OutlineLine[] {
    const lines: OutlineLine[] = [];
    for (const cells of rows) {
      const changed = this.open.findIndex(({ code }, level) => code !== cells[level]);
      if (changed >= 0) this.closeTo(changed, lines);
      for (let level = this.open.length; level < this.groups.length; level++) {
        const code = cells[level] ?? '';
        const titles = this.groups[level]?.titles ?? {};
        const title = Object.hasOwn(titles, code) ? titles[code] : '';
        lines.push({ kind: 'group', level, label: `${this.nameOf(level, code)}  ${title}`.trim() });
        this.count++;
        this.open.push(this.opened(code));
      }
      const { sums } = this.open.at(-1) ?? this.whole;
      for (const place of this.totalled) sums[place] = (sums[place] ?? 0n) + cents(cells[place] || '0');
      lines.push({ kind: 'detail', cells });
      this.count++;
    }
    return lines;
  }

  /** The totals that end the report. */
  finish(): OutlineLine[] {
    const lines: OutlineLine[] = [];
    this.closeTo(0, lines);
    if (this.count > 0 && this.totalled.length > 0 && !this.head.untotalled)
      lines.push(this.total(-1, 'Total', this.whole, [{ sign: 1, from: 0, to: this.count - 1 }]));
    return lines;
  }
}

export function outlineOf(grid: Grid): OutlineLine[] {
  const outline = new Outline(grid);
  return outline.add(grid.rows).concat(outline.finish());
}
