// Sends a year-end batch down the path that every batch takes.
import type { YearEndBatch } from '../../src/api/closing';
import { isFatal, type Finding } from '../../src/edits/finding';
import type { KeyedFields, KeyedHeader } from '../../src/tags/keyed-line';
import type { NewLine } from '../batches/admit-lines';
import { submitBatch } from '../batches/submit';
import { Refusal } from '../refusal';
import type { Context } from '../site';

const FUND_CONTROL = /^F0[1-4]$/;

export interface YearEndLines {
  readonly source: string;
  readonly header: KeyedHeader;
  readonly lines: readonly Omit<NewLine, 'row'>[];
  /** Whether fund control only warns of this line. Moving what the old year left spends nothing. */
  readonly overrides: (fields: KeyedFields) => boolean;
}

export interface Sent {
  readonly batch: YearEndBatch;
  /** `row` is the line's place, from 1. */
  readonly findings: readonly Finding[];
}

export async function sendLines(
  context: Context,
  { source, header, lines, overrides }: YearEndLines,
  action: 'check' | 'release',
): Promise<Sent> {
  const { actor, org } = context;
  const roles = { ...actor.roles, [org]: [...(actor.roles[org] ?? []), 'override' as const] };
  const submit = (overridden: ReadonlySet<number | null>) =>
    submitBatch(
      { ...context, actor: { ...actor, roles } },
      {
        header,
        lines: lines.map((line, place) => ({
          ...line,
          row: place + 1,
          ...(overridden.has(place + 1) &&
            overrides(line.fields) && { fields: { ...line.fields, override: 'W' } }),
        })),
        source,
        action,
        approved: true,
      },
    );
  const first = await submit(new Set());
  const short = first.findings.filter((found) => isFatal(found) && FUND_CONTROL.test(found.code));
  const { batch, count, amount, findings } =
    short.length === 0 ? first : await submit(new Set(short.map(({ row }) => row)));
  return { batch: { batch: batch ?? '', month: header.fm ?? '', count, amount }, findings };
}

/** A generated batch has no sheet, so its findings lose their rows. */
export function withoutRows(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((found) => [found.message, found]));
  return [...distinct.values()].map((found) => ({ ...found, row: null, line: undefined, field: null }));
}

/** Throwing undoes the step's earlier batches too. */
export function requireClean(findings: readonly Finding[]): void {
  if (findings.some(isFatal)) throw new Refusal(withoutRows(findings.filter(isFatal)));
}
