// What interest, transfer to collections and billing share: a proof, and then exactly what it showed.
import type { PostedRun, Proof } from '../../src/api/collecting';
import { isFatal } from '../../src/edits/finding';
import { plainDecimal, sum, type Cents } from '../../src/money/cents';
import type { NewLine } from '../batches/admit-lines';
import { keepDocumentNumbers, lastDocumentNumbers } from '../batches/numbering';
import { submitBatch } from '../batches/submit';
import { inBatches } from '../cycle/follow-ups';
import { recordGenerated, type StepRecord } from '../cycle/step';
import { journalPosition } from '../organizations/organizations';
import { refusal } from '../refusal';
import { requireRole, type Context } from '../site';
import { fingerprintOf } from '../store/once';

export interface Scope {
  /** A document's number or type, or a project's or a grant's code. */
  readonly only?: string;
  /** The cycle does only what the tables give to it. */
  readonly inCycle?: boolean;
}

export interface ProofRow {
  readonly title: string;
  readonly detail: string;
  readonly amount: Cents;
}

export interface Prepared {
  readonly rows: readonly ProofRow[];
  readonly notes: readonly string[];
  /** Gives the rows that were done. */
  post(record: StepRecord): Promise<readonly ProofRow[]>;
}

/** It only reads. Under the organization's lock, nothing can change between this and `post`. */
export type Process = (context: Context, scope: Scope) => Promise<Prepared>;

export function proofOf({ rows, notes }: Prepared, most = Infinity): Proof {
  const shown = rows.map(({ title, detail, amount }) => ({ title, detail, amount: plainDecimal(amount) }));
  return {
    rows: shown.slice(0, most),
    count: rows.length,
    amount: plainDecimal(sum(rows.map(({ amount }) => amount))),
    notes: [...notes],
    proof: fingerprintOf(shown).slice(0, 12),
  };
}

export async function runProcess(
  context: Context,
  process: Process,
  { proof, ...scope }: Scope & { readonly proof?: string },
  record: StepRecord = { batches: [], findings: [] },
): Promise<PostedRun> {
  if (!scope.inCycle) requireRole(context, 'release');
  const prepared = await process(context, scope);
  if (proof !== undefined && proof !== proofOf(prepared).proof)
    throw refusal('C06', 'The figures are no longer those of the proof. Nothing was done.');
  const done = await prepared.post(record);
  return {
    count: done.length,
    amount: plainDecimal(sum(done.map(({ amount }) => amount))),
    batches: record.batches.map(({ batch }) => batch),
    findings: record.findings,
  };
}

/** Gives out document numbers of a type. `keep` marks them as used. */
export async function numberer(context: Context, type: string) {
  const { length, firstSuffix = '' } = context.book.fields.doc;
  let last = (await lastDocumentNumbers(context, [type])).get(type) ?? 0;
  const suffixes = 10 ** firstSuffix.length - Number(firstSuffix);
  return {
    /** A function that gives one suffix after another of a new number. */
    document(): () => string {
      let [number, used] = [0, 0];
      return () => {
        if (used % suffixes === 0) number = ++last;
        const suffix = String(Number(firstSuffix) + (used++ % suffixes)).padStart(firstSuffix.length, '0');
        return `${type}${String(number).padStart(length - type.length, '0')}-${suffix}`;
      };
    },
    keep: () => keepDocumentNumbers(context, new Map([[type, last]])),
  };
}

/** Lines that post together or wait together. */
export interface Unit {
  readonly name: string;
  readonly lines: readonly Omit<NewLine, 'row'>[];
}

export interface Posted {
  readonly batch: string;
  readonly position: number;
}

/** A unit that is refused is reported and left for the next run, and the rest post. */
export async function postUnits<Own extends Unit>(
  context: Context,
  record: StepRecord,
  { source, description }: { readonly source: string; readonly description: string },
  units: readonly Own[],
): Promise<(Own & Posted)[]> {
  const posted = new Map<Own, Posted>();
  for (const groups of inBatches(units.map((unit) => unit.lines.map((line) => ({ unit, line }))))) {
    for (let left = groups.flat(); left.length > 0;) {
      const lines = left.map(({ line }, place) => ({ ...line, row: place + 1 }));
      const result = await submitBatch(context, {
        header: { description },
        lines,
        source,
        action: 'release',
        approved: true,
      });
      if (result.status === 'posted') {
        recordGenerated(record, source, result);
        const where = { batch: result.batch ?? '', position: await journalPosition(context) };
        for (const { unit } of left) posted.set(unit, where);
        break;
      }
      if (result.status !== 'refused') throw new Error(`A batch of ${source} was stored and did not post.`);
      const blamed = new Set<Own | undefined>();
      for (const found of result.findings.filter(isFatal)) {
        const unit = left[(found.row ?? 0) - 1]?.unit;
        if (!blamed.has(unit))
          record.findings.push({
            ...found,
            row: null,
            line: undefined,
            message: `${unit?.name ?? description}: ${found.message}`,
          });
        blamed.add(unit);
      }
      left = blamed.has(undefined) ? [] : left.filter(({ unit }) => !blamed.has(unit));
    }
  }
  const lineless = { batch: '', position: await journalPosition(context) };
  return units.flatMap((unit) => {
    const where = unit.lines.length === 0 ? lineless : posted.get(unit);
    return where ? { ...unit, ...where } : [];
  });
}
