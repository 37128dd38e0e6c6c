// The demo's batches, day by day. The same dates always give the same batches.
import type { Book } from '../../src/books/book';
import type { DemoCodes, DemoEvent, DemoRevenue } from '../../src/books/demo-codes';
import { addDays, partsOf, type IsoDate } from '../../src/calendar/dates';
import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { plainDecimal } from '../../src/money/cents';
import type { KeyedFields } from '../../src/tags/keyed-line';
import { APPROPRIATIONS, PROGRAMS, PROJECT, VENDORS } from './department';

export interface DemoBatch {
  readonly date: IsoDate;
  readonly description: string;
  readonly tag: string;
  readonly lines: readonly KeyedFields[];
}

/** Yearly contracts, paid in twelfths. The last takes most of its appropriation, so that a budget is nearly spent. */
const CONTRACTS = [
  { pca: '15300', vendor: 5, dollars: 228_000, description: 'Headquarters lease' },
  { pca: '10100', vendor: 7, dollars: 96_000, description: 'Monitoring data review' },
  { pca: '20400', vendor: 9, dollars: 180_000, description: 'Dynamometer upkeep' },
  { pca: '30600', vendor: 8, dollars: 72_000, description: 'Permit system hosting' },
  { pca: '50900', vendor: 9, dollars: 84_000, description: 'Smoke sensors' },
  { pca: '40800', vendor: 11, dollars: 372_000, description: 'District clean air grant' },
];

const CHARGED_PROGRAMS = Object.keys(PROGRAMS).filter((pca) => PROGRAMS[pca]?.appropriation !== 'local');
const INDEXES = ['1000', '2000', '3000'];

export class DemoActivity {
  private seed = 20_260_701;
  private serial = 0;
  private contractYear = '';
  private paymentsMade = 0;
  private uncollected: { doc: string; amount: string; year: string }[] = [];

  constructor(
    private readonly book: Book,
    private readonly codes: DemoCodes,
  ) {}

  private random(): number {
    this.seed = (this.seed * 48_271) % 2_147_483_647;
    return this.seed / 2_147_483_647;
  }

  private about(dollars: number): string {
    return plainDecimal(BigInt(Math.round(dollars * (40 + this.random() * 120))));
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.random() * items.length)] as Item;
  }

  private line(event: DemoEvent, date: IsoDate, fields: KeyedFields): KeyedFields {
    const due =
      this.codes.claimsNeedDueDate && (event === 'claim' || event === 'payOrder')
        ? { due_date: addDays(date, 14) }
        : {};
    return {
      ...this.codes.events[event],
      year: String(fundingYearOf(this.book.calendar, periodOn(this.book.calendar, date))),
      ...due,
      ...fields,
    };
  }

  private orderNumber(place: number): string {
    return `PO${this.contractYear.slice(2)}${String(place + 1).padStart(4, '0')}`;
  }

  openingCash(date: IsoDate): DemoBatch {
    const { accounts, funds } = this.codes;
    const lines = Object.values(funds).flatMap((fund, place) => {
      const shared = {
        fund,
        amount: String([3_600_000, 1_900_000, 1_200_000, 650_000][place]),
        description: 'Opening cash',
      };
      return [
        this.line('debit', date, { ...shared, account: accounts.cash }),
        this.line('credit', date, { ...shared, account: accounts.fundBalance }),
      ];
    });
    return { date, description: 'Opening balances', tag: 'general-purpose', lines };
  }

  private newYear(date: IsoDate, year: string): DemoBatch[] {
    [this.contractYear, this.paymentsMade] = [year, 0];
    const { appropriations, funds, objects } = this.codes;
    const years = this.book.calendar.fundingYearLength;
    const budgets = Object.entries(APPROPRIATIONS).map(([key, { budget }]) =>
      this.line('budget', date, {
        appropriation: appropriations[key as keyof typeof APPROPRIATIONS],
        amount: String(budget * years),
        description: 'Budget act',
      }),
    );
    const project = this.line('projectBudget', date, {
      project: PROJECT,
      fund: funds.federal,
      amount: String(APPROPRIATIONS.federal.budget * years),
      description: 'Federal award',
    });
    const orders = CONTRACTS.map(({ pca, vendor, dollars, description }, place) =>
      this.line('order', date, {
        doc: this.orderNumber(place),
        pca,
        vendor: String(vendor),
        object: objects[VENDORS[vendor - 1]?.object ?? 'supplies'],
        index: '1000',
        amount: String(dollars * years),
        description,
      }),
    );
    return [
      { date, description: 'Budget act', tag: 'budget', lines: [...budgets, project] },
      { date, description: 'Yearly contracts', tag: 'encumbrance', lines: orders },
    ];
  }

  claims(date: IsoDate, count: number): DemoBatch {
    const lines = Array.from({ length: count }, () => {
      const vendor = this.pick(VENDORS.slice(0, 10));
      return this.line('claim', date, {
        vendor: String(VENDORS.indexOf(vendor) + 1),
        pca: this.pick(CHARGED_PROGRAMS),
        object: this.codes.objects[vendor.object],
        index: this.pick(INDEXES),
        invoice: `INV-${4100 + ++this.serial}`,
        doc_date: addDays(date, -3 - Math.floor(this.random() * 10)),
        amount: this.about(vendor.usual / 1.5),
      });
    });
    return { date, description: 'Weekly invoices', tag: 'claim-schedule', lines };
  }

  private contractPayments(date: IsoDate): DemoBatch {
    this.paymentsMade += 1;
    const lines = CONTRACTS.map(({ dollars, description }, place) =>
      this.line('payOrder', date, {
        ref_doc: this.orderNumber(place),
        invoice: `${this.orderNumber(place)}-M${this.paymentsMade}`,
        amount: String(dollars / 12),
        description,
      }),
    );
    return { date, description: 'Contract payments', tag: 'claim-schedule', lines };
  }

  private receipts(date: IsoDate): DemoBatch {
    const { revenueField, revenues, funds } = this.codes;
    const revenue = (kind: DemoRevenue) => ({ fund: funds.fees, [revenueField]: revenues[kind] });
    const deposit = String(1_000_000_000 + ++this.serial);
    const bill = this.line('bill', date, {
      ...revenue('services'),
      doc: `AR${String(this.serial).padStart(6, '0')}`,
      vendor: this.pick(['11', '12']),
      amount: this.about(2_400),
      due_date: addDays(date, 30),
      description: 'Stack testing',
    });
    // Most bills are paid within weeks. The rest stay, so that there is something to age.
    const paid = this.uncollected.length > 2 && this.random() < 0.75 ? this.uncollected.splice(-2, 1) : [];
    this.uncollected.push({ doc: bill.doc ?? '', amount: bill.amount ?? '', year: bill.year ?? '' });
    const lines = [
      this.line('receipt', date, {
        ...revenue('permits'),
        deposit,
        amount: this.about(14_000),
        description: 'Permit fees',
      }),
      this.line('receipt', date, {
        ...revenue('penalties'),
        deposit,
        amount: this.about(2_000),
        description: 'Penalties',
      }),
      ...paid.map(({ doc, amount, year }) =>
        this.line('collect', date, { ref_doc: doc, amount, year, deposit }),
      ),
      bill,
    ];
    return { date, description: 'Weekly deposit', tag: 'cash-receipts', lines };
  }

  /** Call it for each day in turn. */
  on(date: IsoDate): DemoBatch[] {
    const year = String(fundingYearOf(this.book.calendar, periodOn(this.book.calendar, date)));
    const { day } = partsOf(date);
    return [
      ...(year === this.contractYear ? [] : this.newYear(date, year)),
      ...(day % 7 === 3 && day < 29 ? [this.claims(date, 9)] : []),
      ...(day % 7 === 6 ? [this.receipts(date)] : []),
      ...(day === 15 ? [this.contractPayments(date)] : []),
    ];
  }
}
