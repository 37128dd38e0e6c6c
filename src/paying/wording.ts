// The same sentences at the command line and in the pane.
import type {
  ClaimSchedule,
  DepositFile,
  FileOutcome,
  PaymentDetail,
  PaymentRun,
  TaxOwed,
} from '../api/paying';
import { cents, groupedDecimal } from '../money/cents';
import { TAXES } from './rules';
import { counted } from '../words';

const money = (amount: string) => groupedDecimal(cents(amount));

export const runText = ({ first, last, checks, amount }: PaymentRun, noun = 'check'): string =>
  `${first === last ? first : `${first} to ${last}`}: ${counted(checks, noun)} for ${money(amount)}`;

export const outcomeText = ({ done, repeated, findings }: FileOutcome): string =>
  `${counted(done, 'item')} recorded, ${repeated} read before, ${findings.length} to look into.`;

export const scheduleText = ({ schedule, status, claims, amount }: ClaimSchedule): string =>
  `Claim schedule ${schedule} is ${status}: ${counted(claims, 'claim')} for ${money(amount)}.`;

export const depositsText = ({ entries, prenotes, amount }: DepositFile): string =>
  `${counted(entries, 'deposit')} for ${money(amount)}${prenotes > 0 ? `, and ${counted(prenotes, 'pre-note')}` : ''}`;

export const paymentText = ({ number, amount, status }: PaymentDetail): string =>
  `Payment ${number} for ${money(amount)} is ${status}.`;

export const taxText = ({ tax, drawn }: TaxOwed): string =>
  `${TAXES[tax]}${drawn === 'checks' ? ' from checks' : ''}`;
