import { choiceColumn, fieldColumn, textColumn, yesOrNoColumn } from '../tables/columns';
import type { Column, TableDefinition } from '../tables/definition';
import { CHECK_PLACES } from './check-layout';
import { isRoutingNumber } from './routing-number';

const BOXES = {
  'NEC-1': 'Nonemployee compensation',
  'MISC-1': 'Rents',
  'MISC-2': 'Royalties',
  'MISC-3': 'Other income',
  'MISC-6': 'Medical and health care payments',
  'MISC-10': 'Gross proceeds paid to an attorney',
};

const shaped = (name: string, title: string, accepts: RegExp, wants: string, more: Partial<Column> = {}) =>
  textColumn(name, title, 20, { required: true, shape: { accepts, wants }, ...more });
const dollars = (name: string, title: string) =>
  shaped(name, title, /^\d{1,9}(\.\d\d?)?$/, 'a plain amount, such as 600');
const percent = (name: string, title: string) =>
  shaped(name, title, /^[0-4]?\d(\.\d{1,4})?$/, 'a percentage below 50, such as 24');

const checkTc: TableDefinition = {
  name: 'check_tc',
  title: 'TCs that write checks',
  scope: 'site',
  key: ['code'],
  titleColumn: 'kind',
  columns: [
    fieldColumn('tc', { name: 'code', required: true }),
    choiceColumn(
      'kind',
      'Kind of check',
      { automated: 'Printed by the check writer', manual: 'Written by hand' },
      'automated',
    ),
  ],
};

const inches = (name: string, title: string, accepts: RegExp, below: number) =>
  shaped(name, title, accepts, `inches below ${below}, such as 1.25`, {
    required: false,
    help: 'Blank keeps its usual place, which the alignment page gives.',
  });

const checkLayout: TableDefinition = {
  name: 'check_layout',
  title: 'Check layout',
  scope: 'organization',
  key: ['code'],
  titleColumn: 'printed',
  columns: [
    {
      ...choiceColumn(
        'code',
        'Part',
        Object.fromEntries(Object.entries(CHECK_PLACES).map(([part, { title }]) => [part, title])),
      ),
      required: true,
    },
    inches('left', 'Inches from the left edge', /^([0-7]|[0-7]?\.\d{1,3})$/, 8),
    inches('top', 'Inches from the top edge', /^([0-2]|[0-2]?\.\d{1,3})$/, 3),
    yesOrNoColumn('printed', 'Print it', 'yes'),
  ],
};

const taxYear: TableDefinition = {
  name: 'tax_year',
  title: 'Tax years',
  scope: 'site',
  key: ['code'],
  titleColumn: 'note',
  columns: [
    shaped('code', 'First calendar year that it applies to', /^\d{4}$/, 'a year of four digits'),
    dollars('threshold', 'Form 1099 threshold'),
    percent('federal_rate', 'Backup withholding, percent'),
    percent('state_rate', 'State withholding, percent'),
    dollars('state_threshold', 'State withholding starts above'),
    textColumn('note', 'Note', 120),
  ],
};

const taxObject: TableDefinition = {
  name: 'tax_object',
  title: 'Reportable objects',
  scope: 'organization',
  key: ['code'],
  titleColumn: 'box',
  columns: [
    fieldColumn('object', { name: 'code', required: true }),
    choiceColumn('box', 'Box of Form 1099', BOXES, 'NEC-1'),
  ],
};

const taxCorrection: TableDefinition = {
  name: 'tax_correction',
  title: 'Form 1099 corrections',
  scope: 'organization',
  key: ['tax_year', 'vendor', 'box'],
  titleColumn: 'reason',
  columns: [
    shaped('tax_year', 'Calendar year', /^\d{4}$/, 'a year of four digits'),
    fieldColumn('vendor', { required: true }),
    { ...choiceColumn('box', 'Box of Form 1099', BOXES), required: true },
    shaped('amount', 'Amount to add', /^-?\d{1,11}(\.\d\d?)?$/, 'a plain amount, such as -250.00'),
    textColumn('reason', 'Reason', 120, { required: true }),
  ],
};

const depositOrigin: TableDefinition = {
  name: 'deposit_origin',
  title: 'Direct deposit origin',
  scope: 'organization',
  key: ['code'],
  titleColumn: 'bank_name',
  columns: [
    { ...choiceColumn('code', 'Record', { ACH: 'The only record' }, 'ACH'), required: true },
    textColumn('bank_name', 'Your bank’s name', 23, { required: true }),
    textColumn('bank_routing', 'Your bank’s routing number', 9, {
      required: true,
      shape: { accepts: { test: isRoutingNumber }, wants: 'nine digits with the right check digit' },
    }),
    textColumn('company_name', 'Your name, as payees see it', 16, { required: true }),
    shaped('company_id', 'Company ID from your bank', /^[0-9A-Z]{10}$/, 'ten digits or capital letters'),
    shaped('prenote_days', 'Banking days to wait after a pre-note', /^\d$/, 'a number from 0 to 9', {
      required: false,
      help: 'If your bank asks for pre-notes, key its wait, usually 3. A new account gets warrants until then.',
    }),
  ],
};

export const PAYING_TABLES: readonly TableDefinition[] = [
  checkTc,
  checkLayout,
  taxYear,
  taxObject,
  taxCorrection,
  depositOrigin,
];
