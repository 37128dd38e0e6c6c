import { isRoutingNumber } from '../../paying/routing-number';
import {
  activeColumn,
  choiceColumn,
  codeColumn,
  fieldColumn,
  grouped,
  purgedOnColumn,
  textColumn,
  yesOrNoColumn,
} from '../columns';
import type { Column, TableDefinition } from '../definition';
import {
  isTaxpayer,
  mailingLine,
  nameControl,
  stateWithholding,
  tidyVendor,
  VENDOR_TYPES,
  vendorRules,
} from './vendor-rules';

const PURGE_INDICATORS = {
  '1': 'At the next purge',
  '2': 'After a year unused',
  '3': 'After 2 years unused',
  '4': 'After 3 years unused',
  '5': 'After 4 years unused',
  '6': 'After 5 years unused',
  '9': 'Never',
};

/** These change only with a second person's approval. */
export const BANK_COLUMNS = ['bank_routing', 'bank_account'] as const;

function secretColumn(name: string, title: string, shape: Column['shape'], help: string): Column {
  return { name, title, kind: 'text', secret: true, tidy: (text) => text.replace(/[ -]/g, ''), shape, help };
}

const withholding = (name: string, title: string): Column => ({
  ...yesOrNoColumn(name, title, 'no'),
  aliases: { '0': 'no', '1': 'yes' },
});

export const vendor: TableDefinition = {
  name: 'vendor',
  title: 'Vendors',
  scope: 'organization',
  key: ['code'],
  titleColumn: 'name',
  columns: [
    codeColumn('vendor'),
    textColumn('name', 'Name', 120, { required: true }),
    { ...choiceColumn('type', 'Vendor type', VENDOR_TYPES), required: true, fixedOnceUsed: true },
    ...grouped(
      'Address',
      textColumn('address1', 'Address', 60),
      textColumn('address2', 'Address, line 2', 60),
      textColumn('address3', 'Address, line 3', 60),
      textColumn('city', 'City', 40),
      textColumn('state', 'State', 30),
      textColumn('zip', 'ZIP code', 12),
      textColumn('country', 'Foreign country', 30),
      {
        ...choiceColumn('mailing_line', 'Line with the street or box', {
          '1': 'First',
          '2': 'Second',
          '3': 'Third',
        }),
        derived: mailingLine,
      },
    ),
    ...grouped(
      'Tax',
      secretColumn(
        'tin',
        'Tax ID',
        { accepts: /^(?!0{9})\d{9}$/, wants: 'nine digits, with any leading zeros' },
        'The FEIN of a corporation, partnership or estate; the SSN of an individual or employee.',
      ),
      textColumn('tax_name', 'Owner’s name for Form 1099', 40),
      textColumn('name_control', 'Name control', 4, {
        help: 'For an individual: the first four letters of the last name.',
        tidy: (text) => text.toUpperCase(),
        derived: nameControl,
      }),
      yesOrNoColumn('resident', 'Resident of the state', 'yes'),
      withholding('federal_withholding', 'Federal backup withholding'),
      {
        ...withholding('state_withholding', 'State withholding'),
        default: undefined,
        derived: stateWithholding,
      },
    ),
    ...grouped(
      'Payment',
      secretColumn(
        'bank_routing',
        'Bank routing number',
        { accepts: { test: isRoutingNumber }, wants: 'nine digits with the right check digit' },
        'Bank details change when a second person approves.',
      ),
      secretColumn(
        'bank_account',
        'Bank account number',
        { accepts: /^[0-9A-Za-z]{4,17}$/, wants: '4 to 17 letters and digits, keyed as text' },
        'Key it in full, with any leading zeros.',
      ),
      choiceColumn('bank_account_type', 'Bank account type', { checking: 'Checking', savings: 'Savings' }),
      fieldColumn('payment_distribution'),
      fieldColumn('disbursement_method'),
    ),
    ...grouped(
      'Other',
      textColumn('contact', 'Contact', 40),
      textColumn('phone', 'Phone', 20),
      textColumn('minority_business', 'Minority business code', 1),
      textColumn('small_business', 'Small business code', 1),
      textColumn('sort_sequence', 'Sort sequence', 30, {
        help: 'Where it sorts in lists, if not by its name.',
      }),
      activeColumn,
      choiceColumn('purge', 'Purge', PURGE_INDICATORS, '9'),
      purgedOnColumn,
    ),
  ],
  freeOfHistory: (record) => !isTaxpayer(record),
  tidy: tidyVendor,
  rules: vendorRules,
};
