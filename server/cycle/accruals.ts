// Reverses accruals on the first day of the month after the one that they posted to.
import { periodOn, periodText } from '../../src/calendar/periods';
import { closedPeriodFinding } from '../../src/edits/header';
import { generatedDocument } from '../../src/posting/line-planner';
import { profileOf } from '../../src/posting/profile';
import type { Context } from '../site';
import { loadTables } from '../tables/table-store';
import { dueFollowUps, groupedBy, postSuccessors, successorOf, type FollowUp } from './follow-ups';
import type { StepRecord } from './step';

export async function accrualStep(context: Context, record: StepRecord): Promise<string[]> {
  const { book, today, organization } = context;
  const tables = await loadTables(context);
  // After a long stop, the month that a reversal belongs in may have closed. It then goes into the current one.
  const monthOf = ({ due }: FollowUp) => {
    const period = periodOn(book.calendar, due);
    return periodText(
      closedPeriodFinding(book, today, period, organization) ? periodOn(book.calendar, today) : period,
    );
  };
  const sentences: string[] = [];
  for (const [fm, accruals] of groupedBy(await dueFollowUps(context, 'accrual'), monthOf)) {
    const reversals = accruals.map(({ line }) => {
      const profile = profileOf(book, tables, line.fields.tc ?? '');
      const doc = profile ? generatedDocument(profile, line.fields.doc ?? '') : '';
      return successorOf(line, { tc: profile?.record.accrual_tc ?? '', doc });
    });
    const documents = groupedBy(
      reversals,
      ({ of }) => `${of.batch} ${of.fields.doc?.replace(/-\w+$/, '') ?? of.number}`,
    );
    const header = { fm, description: 'Accrual reversals' };
    sentences.push(
      ...(await postSuccessors(context, record, {
        kind: 'accrual',
        header,
        groups: [...documents.values()],
      })),
    );
  }
  return sentences;
}
