// Builds a checklist's items, and words them for the command line.
import type { ChecklistItem, ChecklistLink } from '../api/checklist';
import type { TieOuts } from '../api/reconciliation';
import { cents, groupedDecimal } from '../money/cents';

const MOST_LINKS = 20;

export const STATUS_WORDS: Readonly<Record<ChecklistItem['status'], string>> = {
  passed: 'Done',
  failed: 'Not done',
  unsigned: 'To sign',
  signed: 'Signed',
};

export const CHECK_WORDS = { printed: 'Printed, and not released', unprinted: 'Not printed' } as const;

/** An item that passes when nothing causes it to fail. `detail` is shown only when it fails. */
export function computedItem(
  id: string,
  title: string,
  causes: readonly ChecklistLink[],
  detail = '',
): ChecklistItem {
  if (causes.length === 0) return { id, title, status: 'passed', detail: '', links: [] };
  const more = causes.length - MOST_LINKS;
  return {
    id,
    title,
    status: 'failed',
    detail,
    links: causes.slice(0, MOST_LINKS),
    ...(more > 0 && { more }),
  };
}

export function tieOutLinks(tieOuts: TieOuts['tie_outs'], period: string): ChecklistLink[] {
  return tieOuts.flatMap(({ title: detail, rows }) =>
    rows
      .filter(({ difference }) => difference !== '0.00')
      .map(({ title, fund, difference: amount }) => ({
        title: `${title}, fund ${fund}`,
        detail,
        amount,
        screen: 'tie-outs',
        params: { period },
      })),
  );
}

export const isOpenItem = ({ status }: ChecklistItem): boolean =>
  status === 'failed' || status === 'unsigned';

function linkText({ title, detail, amount }: ChecklistLink): string {
  return [title, detail, amount && groupedDecimal(cents(amount))].filter(Boolean).join(', ');
}

export function checklistText(items: readonly ChecklistItem[]): string {
  return items
    .flatMap((item) => {
      const notes = [
        item.detail,
        item.signed_by ? `Signed by ${item.signed_by}` : '',
        ...item.links.map((link) => `- ${linkText(link)}`),
        item.more ? `- and ${item.more} more` : '',
      ];
      return [
        `${STATUS_WORDS[item.status].padEnd(10)}${item.title}`,
        ...notes.filter(Boolean).map((note) => `${' '.repeat(12)}${note}`),
      ];
    })
    .join('\n');
}
