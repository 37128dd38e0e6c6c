// Posts printed checks. They passed every edit before they were numbered, and the paper now exists. So they keep the
// coding that was looked up then, and whatever has changed since is overridden on the record.
import type { CheckRun } from '../../../src/api/paying';
import { periodOn } from '../../../src/calendar/periods';
import { isFatal, type Finding } from '../../../src/edits/finding';
import { closedPeriodFinding } from '../../../src/edits/header';
import { documentOfCheck } from '../../../src/paying/check-numbers';
import { CODING_FIELDS, type BatchLine } from '../../../src/posting/line';
import { planPosting } from '../../../src/posting/plan';
import type { KeyedFields } from '../../../src/tags/keyed-line';
import { deleteUnpostedLines, readBatch, readUnpostedLines, updateBatch } from '../../batches/batch-store';
import { readBatchHeader } from '../../batches/edit-batch';
import { postPlans } from '../../batches/post';
import { loadSurroundings } from '../../batches/surroundings';
import { groupedBy } from '../../cycle/follow-ups';
import { refusal, Refusal } from '../../refusal';
import type { Context } from '../../site';
import { runOf, updatePayments, type Payment } from '../register';
import { postWithholding } from '../tax/withholding';
import { freeFunds } from './held-funds';
import { byBatch, chosenOf, inBatch, printedChecks } from './waiting-checks';

const codingText = (fields: KeyedFields) => CODING_FIELDS.map((field) => fields[field]).join('|');

/** A document has one coding, so a check's line that is coded otherwise takes the next suffix. */
function linesToPost({ book }: Context, checks: readonly Payment[], keyed: readonly BatchLine[]) {
  const rows = new Map(keyed.map(({ sequence, row }) => [sequence, row]));
  return checks.flatMap(({ number, issued_on, lines }) => {
    const codings = [...new Set(lines.map(({ fields }) => codingText(fields)))];
    return lines.map(({ sequence, fields }) => {
      const ownDoc = documentOfCheck(book, number).slice(0, -1) + codings.indexOf(codingText(fields));
      return {
        sequence,
        row: rows.get(sequence) ?? sequence,
        ownDoc,
        // It follows no posted line, but like one that does, it is not looked up again.
        origin: { line: 0, kind: '' },
        fields: { doc: ownDoc, doc_date: issued_on, ...fields, check: number, due_date: issued_on },
      };
    });
  });
}

function allowingFor(line: BatchLine & { ownDoc: string }, own: readonly Finding[] = []): BatchLine {
  const closed = own.some(({ code }) => code === 'F07');
  const taken = own.some(({ code }) => ['F05', 'F06', 'F10'].includes(code));
  return {
    ...line,
    fields: {
      ...line.fields,
      override: 'W',
      ...(closed && { modifier: 'A' }),
      ...(taken && { doc: line.fields.doc === line.ownDoc ? '' : line.ownDoc }),
    },
  };
}

async function postChecks(context: Context, id: string, checks: readonly Payment[]): Promise<Finding[]> {
  const { book, today, organization } = context;
  const [batch, keyed] = [await readBatch(context, id), await readUnpostedLines(context, id)];
  const { header: asKeyed } = await readBatchHeader(context, batch.header, keyed, false);
  const closed = closedPeriodFinding(book, today, asKeyed.period, organization);
  const header = closed ? { ...asKeyed, period: periodOn(book.calendar, today) } : asKeyed;
  const planned = async (lines: readonly BatchLine[]) =>
    planPosting(lines, await loadSurroundings(context, header, lines, true));

  const lines = linesToPost(context, checks, keyed);
  const tried = await planned(lines);
  const faults = groupedBy(tried.findings.filter(isFatal), (found) => String(found.line));
  const plan =
    faults.size > 0
      ? await planned(lines.map((line) => allowingFor(line, faults.get(String(line.sequence)))))
      : tried;
  const findings = plan.findings.map((found) => inBatch(id, found));
  if (findings.some(isFatal)) throw new Refusal(findings.filter(isFatal));
  await postPlans(context, id, header.period, [plan]);
  await deleteUnpostedLines(context, id, keyed);
  await updateBatch(context, batch, { status: 'posted', period: header.period, findings: plan.findings });
  return findings;
}

export async function releaseChecks(context: Context, typed?: readonly string[]): Promise<CheckRun> {
  const printed = byBatch(await printedChecks(context));
  const batches = chosenOf([...printed.keys()], typed, 'released');
  const checks = batches.flatMap((id) => printed.get(id) ?? []);
  if (checks.length === 0) throw refusal('P06', 'No printed checks wait to be released.');
  await updatePayments(context, checks, { status: 'outstanding', posted_on: context.today });
  const findings = [];
  for (const id of batches) {
    await freeFunds(context, id);
    findings.push(await postChecks(context, id, printed.get(id) ?? []));
  }
  await postWithholding(context, checks);
  return { ...runOf(checks), batches, voided: [], findings: findings.flat() };
}
