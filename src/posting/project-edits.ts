// Fund edits on a project's or a grant's dates, and on spending first-in, first-out projects in order.
import type { Book } from '../books/book';
import type { IsoDate } from '../calendar/dates';
import { finding, type Finding } from '../edits/finding';
import { groupedDecimal } from '../money/cents';
import type { Tables } from '../tables/tables';
import { codeParts } from '../tags/codes';
import { amountOfEffect } from './effects';
import { onLine, type PlannedLine } from './planned-line';
import { AVAILABLE, holders, weightIn, type Totals } from './totals';

/** Phases are named after years, and 21 to 99 came before 00 to 20. */
const phaseOrder = (phase: string) => (Number(phase) <= 20 ? Number(phase) + 100 : Number(phase));

function dateFindings(book: Book, tables: Tables, today: IsoDate, line: PlannedLine): Finding[] {
  const date = line.fields.doc_date || today;
  return (
    [
      ['project', 'PJ', 'Project'],
      ['grant', 'GP', 'Grant'],
    ] as const
  ).flatMap(([field, ledger, title]) => {
    const record = tables.get(field, line.fields[field]);
    if (!record || record.type === '0' || record.type === 'A') return [];
    if (date >= (record.start_date ?? date) && date <= (record.end_date ?? date)) return [];
    const dated = line.effects.some(
      (effect) =>
        effect.ledger === ledger &&
        weightIn(book, { spent: 1, encumbered: 1, received: 1 }, effect.bucket) !== 0,
    );
    if (!dated) return [];
    return [
      onLine(
        line,
        finding(
          'F09',
          `${date} is outside the dates of ${title.toLowerCase()} ${record.code}: ${record.start_date ?? 'any'} to ${record.end_date ?? 'any'}.`,
          { field: 'doc_date' },
        ),
      ),
    ];
  });
}

function phaseFindings(book: Book, tables: Tables, totals: readonly Totals[], line: PlannedLine): Finding[] {
  const code = line.fields.project;
  if (!/^[A-E]$/.test(tables.get('project', code)?.type ?? '')) return [];
  const available = (type: string) => weightIn(book, AVAILABLE, type);
  const charges = line.effects.filter(
    (effect) => effect.ledger === 'PJ' && weightIn(book, { spent: 1, encumbered: 1 }, effect.bucket) !== 0,
  );
  if (charges.reduce((total, effect) => total + amountOfEffect(effect, line), 0n) <= 0n) return [];

  const { main, suffix } = codeParts(book, 'project', code);
  const prefix = holders.project(`${main}-`);
  const phases = new Set(
    totals.flatMap((part) =>
      [...part.byHolder.keys()]
        .filter((holder) => holder.startsWith(prefix))
        .map((holder) => holder.slice(prefix.length)),
    ),
  );
  for (const phase of [...phases].sort((a, b) => phaseOrder(a) - phaseOrder(b))) {
    const left = totals.reduce((total, part) => total + part.weighed(prefix + phase, available), 0n);
    if (!(phaseOrder(phase) < phaseOrder(suffix)) || left <= 0n) continue;
    const earlier = tables.get('project', `${main}-${phase}`);
    const found = finding(
      !earlier ? 'E89' : earlier.active === 'no' ? 'E88' : 'F11',
      `Phase ${main}-${phase} still has ${groupedDecimal(left)}, which must be spent before ${code}.`,
      { field: 'project' },
    );
    return [onLine(line, found)];
  }
  return [];
}

/** `totals` are the stored totals and this posting's changes to them. */
export function editProjects(
  book: Book,
  tables: Tables,
  today: IsoDate,
  totals: readonly Totals[],
  lines: readonly PlannedLine[],
): Finding[] {
  return lines.flatMap((line) => {
    if ((line.fields.project === '' && line.fields.grant === '') || line.source.origin) return [];
    return [
      ...(line.fields.modifier === 'B' ? [] : dateFindings(book, tables, today, line)),
      ...phaseFindings(book, tables, totals, line),
    ];
  });
}
