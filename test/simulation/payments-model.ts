// What paying should come to, in plain numbers of cents. It knows nothing of TCs, batches or the journal.
const total = (items, figure = 'amount') => items.reduce((sum, item) => sum + item[figure], 0);

export class PaymentsModel {
  vouchered = 0;
  cancelled = 0;
  remitted = 0;
  lastPrenote = 0;
  unpaid = [];
  payments = [];
  next = { warrant: 100_000_001, deposit: 1 };

  constructor(readonly vendors) {}

  key(voucher) {
    this.vouchered += voucher.amount;
    this.unpaid.push(voucher);
  }

  cycle(today) {
    const due = this.unpaid.filter((voucher) => voucher.due <= today);
    for (const vendor of new Set(due.map((voucher) => voucher.vendor))) {
      const vouchers = due.filter((voucher) => voucher.vendor === vendor);
      const gross = total(vouchers);
      if (gross < 0) continue;
      this.unpaid = this.unpaid.filter((voucher) => !vouchers.includes(voucher));
      const tax = vendor === this.vendors.withheld ? Math.floor((gross * 24 + 50) / 100) : 0;
      const kind = vendor === this.vendors.banked ? 'deposit' : 'warrant';
      const serial = this.next[kind]++;
      const number = kind === 'deposit' ? `ACH-${String(serial).padStart(7, '0')}` : String(serial);
      this.payments.push({
        number,
        serial,
        kind,
        vendor,
        vouchers,
        gross,
        tax,
        amount: gross - tax,
        status: 'outstanding',
      });
    }
  }

  having(status, kind?) {
    return this.payments.filter(
      (payment) => payment.status === status && payment.kind === (kind ?? payment.kind),
    );
  }

  /** With `today`, its vouchers fall due again. */
  undo(payment, status, today?) {
    payment.status = status;
    if (today) this.unpaid.push(...payment.vouchers.map((voucher) => ({ ...voucher, due: today })));
    else this.cancelled += payment.gross;
  }

  /** Every outstanding warrant takes a new number, after a gap in the stock. */
  restart() {
    this.next.warrant += 1;
    for (const warrant of this.having('outstanding', 'warrant')) {
      this.payments.push({ ...warrant, number: String(this.next.warrant++) });
      warrant.status = 'spoiled';
    }
  }

  get figures() {
    const live = [...this.having('outstanding'), ...this.having('paid')];
    return {
      paid: total(live, 'gross'),
      unpaid: total(this.unpaid),
      outstanding: total(this.having('outstanding')),
      owed: total(live, 'tax') - this.remitted,
      cashOut: total(live) + this.remitted,
    };
  }
}
