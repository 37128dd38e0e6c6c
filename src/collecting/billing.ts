// How one project's or grant's unbilled costs and credits are settled.
import type { IsoDate } from '../calendar/dates';
import { lesser, type Cents } from '../money/cents';
import { drawsOf, type Pattern } from './clearance';

export interface Claim {
  readonly line: number;
  readonly kind: 'direct' | 'indirect';
  readonly funding: string;
  /** Negative for a credit. */
  readonly unbilled: Cents;
  /** The line that it reverses, or zero. */
  readonly reverses: number;
  readonly paidOn: IsoDate;
  readonly pattern?: Pattern;
}

export const claimKey = ({ line, kind }: Pick<Claim, 'line' | 'kind'>) => `${line} ${kind}`;

export interface OpenBill {
  readonly doc: string;
  readonly funding: string;
  readonly balance: Cents;
  /** What it bills of each claim, by `claimKey`. */
  readonly claims: ReadonlyMap<string, Cents>;
}

export interface Settlement<Own> {
  readonly claim: Own;
  readonly way: 'billed' | 'credited' | 'advance' | 'cancelled';
  readonly amount: Cents;
  /** The open bill that a credit lowers. */
  readonly doc: string;
  /** The day of a draw, or blank. */
  readonly drawOn: string;
}

export interface Standing {
  /** The billable budget, less all that has been billed and credited. */
  readonly room: Cents;
  /** The newest first. */
  readonly bills: readonly OpenBill[];
  /** Credits that no open bill could take, by funding. */
  readonly advances: ReadonlyMap<string, Cents>;
}

/**
 * Credits go first, since they make room. A reversal cancels what is unbilled of its cost, then lowers that cost's own
 * bills, then others of the same funding, and the rest is held. Costs, oldest first, use up what is held and are then billed.
 */
export function settle<Own extends Claim>(claims: readonly Own[], standing: Standing): Settlement<Own>[] {
  const settled: Settlement<Own>[] = [];
  const left = new Map(claims.map((claim) => [claim, claim.unbilled]));
  const byLine = new Map(claims.map((claim) => [claimKey(claim), claim]));
  const balances = new Map(standing.bills.map((bill) => [bill, bill.balance]));
  const advances = new Map(standing.advances);
  let { room } = standing;
  const leftOf = (claim: Own) => left.get(claim) ?? 0n;
  function take(
    claim: Own,
    way: Settlement<Own>['way'],
    amount: Cents,
    { doc = '', drawOn = '' } = {},
  ): void {
    if (amount === 0n) return;
    settled.push({ claim, way, amount, doc, drawOn });
    left.set(claim, leftOf(claim) - amount);
    room -= amount;
    if (way === 'advance') advances.set(claim.funding, (advances.get(claim.funding) ?? 0n) - amount);
  }
  function lower(claim: Own, bill: OpenBill, most: Cents): void {
    const amount = lesser(lesser(-leftOf(claim), most), balances.get(bill) ?? 0n);
    balances.set(bill, (balances.get(bill) ?? 0n) - amount);
    take(claim, 'credited', -amount, { doc: bill.doc });
  }

  for (const claim of claims.filter(({ unbilled }) => unbilled < 0n)) {
    const reversed = claimKey({ line: claim.reverses, kind: claim.kind });
    const cost = byLine.get(reversed);
    if (cost && leftOf(cost) > 0n) {
      const amount = lesser(-leftOf(claim), leftOf(cost));
      take(cost, 'cancelled', amount);
      take(claim, 'cancelled', -amount);
    }
    const bills = standing.bills.filter(({ funding }) => funding === claim.funding);
    for (const bill of bills) {
      const share = bill.claims.get(reversed) ?? 0n;
      if (share > 0n) lower(claim, bill, share);
    }
    for (const bill of bills) lower(claim, bill, bill.balance);
    take(claim, 'advance', leftOf(claim));
  }
  for (const claim of claims.filter(({ unbilled }) => unbilled > 0n)) {
    const allowed = () => (room > 0n ? lesser(leftOf(claim), room) : 0n);
    take(claim, 'advance', lesser(allowed(), advances.get(claim.funding) ?? 0n));
    if (!claim.pattern) take(claim, 'billed', allowed());
    else
      for (const [drawOn, amount] of drawsOf(claim.pattern, claim.paidOn, allowed()))
        take(claim, 'billed', amount, { drawOn });
  }
  return settled;
}
