const address = { type: '4', address1: '1 Main St', city: 'Springfield', state: 'OR', zip: '97477' };

export const SMALL_TABLES = {
  california: {
    fund: [
      { code: '0001', title: 'General Fund' },
      { code: '0044', title: 'Motor Vehicle Account' },
    ],
    object: [
      { code: '201', title: 'Office supplies' },
      { code: '382', title: 'Consulting' },
    ],
    source: [
      { code: '125600', title: 'Permit fees' },
      { code: '991913', title: 'Reimbursements' },
    ],
    appropriation: [
      { year: '2026', code: '001', title: 'Support', fund: '0001' },
      { year: '2026', code: '044', title: 'Vehicle emissions', fund: '0044' },
    ],
    pca: [
      { year: '2026', code: '10100', title: 'Monitoring', appropriation: '001', fund: '0001' },
      { year: '2026', code: '10200', title: 'Permits', appropriation: '001', fund: '0001' },
      { year: '2026', code: '20100', title: 'Vehicle testing', appropriation: '044', fund: '0044' },
    ],
    index: [{ year: '2026', code: '0060', title: 'Field office' }],
    vendor: [
      { code: '0000000001-00', name: 'Valley Water District', ...address },
      { code: '0000000002-00', name: 'County Print Shop', ...address },
    ],
  },
  oregon: {
    fund: [
      { code: '1000', title: 'General Fund' },
      { code: '3400', title: 'Other Funds' },
    ],
    object: [
      { code: '0407', title: 'Charges for services' },
      { code: '3111', title: 'Regular employees' },
      { code: '4200', title: 'Office supplies' },
    ],
    appropriation: [
      { year: '2027', code: '80100', title: 'Operations', fund: '1000' },
      { year: '2027', code: '30100', title: 'Fee programs', fund: '3400' },
    ],
    pca: [
      { year: '2027', code: '10100', title: 'Monitoring', appropriation: '80100', fund: '1000' },
      { year: '2027', code: '10200', title: 'Permits', appropriation: '80100', fund: '1000' },
      { year: '2027', code: '20100', title: 'Vehicle testing', appropriation: '30100', fund: '3400' },
    ],
    index: [{ year: '2027', code: '00060', title: 'Field office' }],
    vendor: [
      { code: '0000000001-000', name: 'Valley Water District', ...address },
      { code: '0000000002-000', name: 'County Print Shop', ...address },
    ],
  },
};
