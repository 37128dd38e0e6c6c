// Sums items, whether balances, documents or lines, into a report's rows.
import type { GridColumn, GridGroup } from '../../src/api/reports';
import { absolute, plainDecimal } from '../../src/money/cents';
import { refusal } from '../refusal';
import { column, type Asked, type Drill, type ReportBody } from './definition';
import type { Dimension } from './dimensions';

export interface Figure<Item> {
  readonly name: string;
  readonly title: string;
  /** For a count: the name of the amount whose items it counts. */
  readonly counts?: string;
  readonly of: (item: Item) => bigint;
}

export interface Layout<Item> extends Pick<ReportBody, 'untotalled' | 'chart' | 'notes' | 'settled'> {
  /** One row for each combination of these. */
  readonly by: readonly Dimension<Item>[];
  /** How many of them, from the first, get headings and subtotals. By default all but the last. */
  readonly grouped?: number;
  /** Further facts, which all of a row's items share. */
  readonly facts?: readonly Dimension<Item>[];
  readonly figures: readonly Figure<Item>[];
  /** The share of one figure that is no longer left in another. */
  readonly used?: { readonly of: string; readonly left: string };
  readonly counts?: (item: Item) => boolean;
  readonly keepsZeros?: boolean;
}

interface Summed<Item> {
  readonly codes: readonly string[];
  readonly first: Item;
  readonly sums: bigint[];
}

function compareCodes(first: string, second: string, words?: readonly string[]): number {
  if (first === second) return 0;
  if (words) return words.indexOf(first) - words.indexOf(second);
  return second === '' || (first !== '' && first < second) ? -1 : 1;
}

/** To one decimal place, rounded half up. */
function percentText(part: bigint, whole: bigint): string {
  if (whole <= 0n) return '';
  const tenths = (absolute(part) * 2000n + whole) / (whole * 2n);
  return `${part < 0n && tenths > 0n ? '-' : ''}${tenths / 10n}.${tenths % 10n}`;
}

export class Summary<Item> {
  private readonly rows = new Map<string, Summed<Item>>();

  constructor(
    private readonly asked: Asked,
    private readonly layout: Layout<Item>,
  ) {}

  add(item: Item): void {
    const { by, figures, counts } = this.layout;
    if (counts?.(item) === false) return;
    const codes = by.map(({ of }) => of(item, this.asked));
    const key = codes.join('\u001f');
    let row = this.rows.get(key);
    if (!row) this.rows.set(key, (row = { codes, first: item, sums: figures.map(() => 0n) }));
    for (const [place, { of }] of figures.entries()) row.sums[place] = (row.sums[place] ?? 0n) + of(item);
  }

  private sorted(): Summed<Item>[] {
    const { by, keepsZeros } = this.layout;
    const rows = [...this.rows.values()].filter(({ sums }) => keepsZeros || sums.some((sum) => sum !== 0n));
    return rows.sort((a, b) => {
      const place = a.codes.findIndex((code, at) => code !== b.codes[at]);
      return compareCodes(a.codes[place] ?? '', b.codes[place] ?? '', by[place]?.words);
    });
  }

  body(): ReportBody {
    const { asked } = this;
    const {
      by,
      grouped = by.length - 1,
      facts = [],
      figures,
      used,
      untotalled,
      chart,
      notes,
      settled,
    } = this.layout;
    const rows = this.sorted();
    const cells: [GridColumn, (row: Summed<Item>) => string][] = [];
    const groups: GridGroup[] = [];
    for (const [place, { name, title, kind = 'code', width, titled, words, net }] of by.entries()) {
      const code = (row: Summed<Item>) => row.codes[place] ?? '';
      const titleOf = (row: Summed<Item>) => titled?.(code(row), row.first, asked) ?? '';
      cells.push([column(name, title, kind, width), code]);
      if (place < grouped) {
        const titles = Object.fromEntries(rows.map((row) => [code(row), titleOf(row)]));
        groups.push({ column: name, titles, ...(words && { named: true }), ...(net && { net }) });
      } else if (titled) {
        const again = cells.some(([earlier]) => earlier.name === 'title');
        cells.push([
          column(again ? `${name}_title` : 'title', again ? `${title} title` : 'Title', 'text', 38),
          titleOf,
        ]);
      }
    }
    // A level that no row has a code for would only repeat the totals around it.
    while (groups.length > 0 && Object.keys(groups.at(-1)?.titles ?? {}).join('') === '') groups.pop();
    for (const { name, title, kind = 'text', width, of } of facts)
      cells.push([column(name, title, kind, width), (row) => of(row.first, asked)]);
    for (const [place, { name, title, counts }] of figures.entries())
      cells.push([
        column(name, title, counts ? 'count' : 'amount'),
        ({ sums }) => (counts ? String : plainDecimal)(sums[place] ?? 0n),
      ]);
    if (used) {
      const [whole = 0, left = 0] = [used.of, used.left].map((wanted) =>
        figures.findIndex(({ name }) => name === wanted),
      );
      cells.push([
        column('used', 'Used', 'percent'),
        ({ sums }) => percentText((sums[whole] ?? 0n) - (sums[left] ?? 0n), sums[whole] ?? 0n),
      ]);
    }
    return {
      columns: cells.map(([declared]) => declared),
      groups,
      untotalled,
      chart,
      notes,
      settled,
      rows: rows.map((row) => cells.map(([, cell]) => cell(row))),
    };
  }
}

/** The amount that a drill-down points at, and what each item adds to it. The report's own sums use the same. */
export function drilledFigure<Item>(asked: Asked, { by, figures, counts, used }: Layout<Item>, drill: Drill) {
  const wanted = drill.column === 'used' ? used?.left : drill.column;
  const pointedAt = figures.find(({ name }) => name === wanted);
  const figure = figures.find(({ name }) => name === pointedAt?.counts) ?? pointedAt;
  if (!figure) throw refusal('Q02', `"${drill.column}" is not a figure of this report.`);
  const keyed = by.filter(({ name }) => Object.hasOwn(drill.keys, name));
  const where = keyed.map(({ name, title }) => `${title} ${drill.keys[name] || '(none)'}`);
  return {
    note: ['Figure', [figure.title, ...where].join('; ')] as [string, string],
    amountOf: (item: Item) =>
      counts?.(item) !== false && keyed.every(({ name, of }) => of(item, asked) === drill.keys[name])
        ? figure.of(item)
        : 0n,
  };
}
