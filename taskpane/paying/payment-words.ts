import type { PaymentSummary } from '../../src/api/paying';

export const KIND_TITLES: Readonly<Record<PaymentSummary['kind'], string>> = {
  check: 'Automated check',
  manual: 'Manual check',
  warrant: 'Warrant',
  deposit: 'Direct deposit',
  outside: 'Paid outside Fundsheet',
  offset: 'Settled by credits',
  claim: 'Claim',
  tax: 'Tax remitted',
};

export const STATUS_TITLES: Readonly<Record<PaymentSummary['status'], string>> = {
  printed: 'Not yet released',
  spoiled: 'Voided by a restart',
  filed: 'Filed',
  outstanding: 'Outstanding',
  paid: 'Paid',
  cancelled: 'Cancelled',
  stopped: 'Stopped',
  returned: 'Returned',
};
