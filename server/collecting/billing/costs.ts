// Finds the posted costs that each project and grant may bill, and works out what each is worth.
import type { Book } from '../../../src/books/book';
import { claimKey, type Claim } from '../../../src/collecting/billing';
import { readPattern } from '../../../src/collecting/clearance';
import { sum, type Cents } from '../../../src/money/cents';
import { applyRate } from '../../../src/money/shares';
import type { Effect } from '../../../src/posting/effects';
import { BLANK_FIELDS, codingKey, type Coding } from '../../../src/posting/line';
import { weightIn } from '../../../src/posting/totals';
import { readCodeFilter } from '../../../src/tables/code-filter';
import type { TableRecord } from '../../../src/tables/definition';
import type { Tables } from '../../../src/tables/tables';
import { mainPart, writtenCode } from '../../../src/tags/codes';
import { readCodings, readEffectSets } from '../../journal/dimensions';
import { linesNumbered, postedLinesOf, selectLines, type PostedLine } from '../../journal/posted-lines';
import type { Context } from '../../site';
import type { BillableCostRow } from '../../store/migrations/009-collecting';
import { oneOf } from '../../store/store';

export interface Holder {
  /** `grant 66605A-00` */
  readonly key: string;
  readonly field: 'project' | 'grant';
  readonly code: string;
  readonly terms: TableRecord;
  /** A project is billed only while its record says that it is in the billing cycle. */
  readonly inBillingCycle: boolean;
}

export type Cost = BillableCostRow & Claim & { readonly posted: PostedLine; readonly isNew: boolean };

const LEDGERS = { project: 'PJ', grant: 'GP' };

/** Grants come first, because a cost that is coded to both is the grant's to bill. */
export function holdersIn(tables: Tables): Holder[] {
  return (['grant', 'project'] as const).flatMap((field) =>
    tables
      .all(`${field}_billing`)
      .map((terms) => {
        const code = terms.code ?? '';
        const inBillingCycle = field === 'grant' || tables.get(field, code)?.billing_cycle === 'yes';
        return { key: `${field} ${code}`, field, code, terms, inBillingCycle };
      })
      .sort((a, b) => a.code.localeCompare(b.code)),
  );
}

/** Paying a voucher turns an accrued cost into a cash one, which comes to nothing here. */
const spentBy = (book: Book, effects: readonly Effect[], ledger: string): Cents =>
  sum(
    effects.map((effect) =>
      BigInt(effect.ledger === ledger ? effect.sign * weightIn(book, { spent: 1 }, effect.bucket) : 0),
    ),
  );

const fundingOf = ({ year, fund, appropriation, pca, fund_source, method, project, grant }: Coding) =>
  codingKey({ ...BLANK_FIELDS, year, fund, appropriation, pca, fund_source, method, project, grant });

function objectFilter(book: Book, text = '') {
  const filter = readCodeFilter(text, (code) => writtenCode(book, 'object', code));
  return (object: string) =>
    !filter || filter.matches(object) || filter.matches(mainPart(book, 'object', object));
}

async function unseenLines(context: Context, holders: readonly Holder[]): Promise<PostedLine[]> {
  const { store, org, book } = context;
  const keys = new Set(holders.map(({ key }) => key));
  const codings = [...(await readCodings(store, org))].flatMap(([id, { project, grant }]) =>
    keys.has(`project ${project}`) || keys.has(`grant ${grant}`) ? id : [],
  );
  const spending = [...(await readEffectSets(store, org))].flatMap(([id, effects]) =>
    Object.values(LEDGERS).some((ledger) => spentBy(book, effects, ledger) !== 0n) ? id : [],
  );
  const rows = await selectLines(store, org)
    .where(oneOf(store, 'coding', codings))
    .where(oneOf(store, 'effect_set', spending))
    .where((eb) =>
      eb.not(
        eb.exists(
          eb
            .selectFrom('billable_cost')
            .select('line')
            .where('billable_cost.org', '=', org)
            .whereRef('billable_cost.line', '=', 'journal_line.number'),
        ),
      ),
    )
    .orderBy('number')
    .execute();
  return postedLinesOf(store, org, rows);
}

const reversedBy = ({ origin }: PostedLine) =>
  origin && ['reversal', 'accrual'].includes(origin.kind) ? origin.line : 0;

/** A reversal takes back just what its cost was worth, whatever the terms say now. */
async function newClaims(
  context: Context,
  tables: Tables,
  holders: readonly Holder[],
  lines: readonly PostedLine[],
) {
  const { store, org, book } = context;
  const originals = await store.db
    .selectFrom('billable_cost')
    .selectAll()
    .where('org', '=', org)
    .where(oneOf(store, 'line', lines.map(reversedBy).filter(Boolean)))
    .execute();
  const known = new Map(originals.map((row) => [claimKey(row), row]));
  const takers = new Map(
    holders.map((holder) => {
      const { objects, indirect_objects } = holder.terms;
      return [
        holder.key,
        { ...holder, bills: objectFilter(book, objects), bears: objectFilter(book, indirect_objects) },
      ];
    }),
  );
  const claimsOf = (posted: PostedLine): BillableCostRow[] => {
    const { number: line, coding, fields } = posted;
    if (reversedBy(posted))
      return (['direct', 'indirect'] as const).flatMap((kind) => {
        const row = known.get(claimKey({ line: reversedBy(posted), kind }));
        return row ? { ...row, line, cost: -row.cost, amount: -row.amount, unbilled: -row.amount } : [];
      });
    // An estimate that reverses itself is no cost to bill.
    if (tables.get('tc', fields.tc ?? '')?.accrual_tc) return [];
    const holder = [takers.get(`grant ${coding.grant}`), takers.get(`project ${coding.project}`)].find(
      (taker) => taker?.bills(coding.object) && posted.postedOn >= (taker.terms.start_date ?? ''),
    );
    if (!holder) return [];
    const { share = '100', indirect_rate = '0' } = holder.terms;
    const cost = posted.amount * spentBy(book, posted.effects, LEDGERS[holder.field]);
    const direct = applyRate(cost, share, 100);
    const indirect = holder.bears(coding.object) ? applyRate(direct, indirect_rate, 100) : 0n;
    return (
      [
        ['direct', direct],
        ['indirect', indirect],
      ] as const
    ).flatMap(([kind, amount]) =>
      amount === 0n ? [] : { org, line, kind, holder: holder.key, cost, amount, unbilled: amount },
    );
  };
  return lines.flatMap((line) => {
    const claims = claimsOf(line);
    for (const claim of claims) known.set(claimKey(claim), claim);
    return claims;
  });
}

/** Every cost and credit that is not wholly billed, in the journal's order. */
export async function unbilledCosts(
  context: Context,
  tables: Tables,
  holders: readonly Holder[],
): Promise<Cost[]> {
  const { store, org, book } = context;
  const waiting = await store.db
    .selectFrom('billable_cost')
    .selectAll()
    .where('org', '=', org)
    .where('unbilled', '<>', 0n)
    .execute();
  const unseen = await unseenLines(context, holders);
  const fresh = await newClaims(context, tables, holders, unseen);
  const earlier = await linesNumbered(
    store,
    org,
    waiting.map(({ line }) => line),
  );
  const lines = new Map([...earlier, ...unseen].map((line) => [line.number, line]));
  const terms = new Map(holders.map((holder) => [holder.key, holder.terms]));
  const patterns = new Map(
    tables.all('clearance_pattern').map(({ code, days = '' }) => [code, readPattern(days)]),
  );

  return [...waiting, ...fresh]
    .flatMap((row, place): Cost[] => {
      const posted = lines.get(row.line);
      if (!posted) return [];
      const { coding, postedOn, fields } = posted;
      const usual = terms.get(row.holder)?.pattern;
      const byObject =
        tables.get('object_clearance', coding.object) ??
        tables.get('object_clearance', mainPart(book, 'object', coding.object));
      return [
        {
          ...row,
          posted,
          isNew: place >= waiting.length,
          funding: fundingOf(coding),
          reverses: reversedBy(posted),
          paidOn: fields.due_date && fields.due_date > postedOn ? fields.due_date : postedOn,
          pattern: usual ? patterns.get(byObject?.pattern ?? usual) : undefined,
        },
      ];
    })
    .sort((a, b) => a.line - b.line || a.kind.localeCompare(b.kind));
}
