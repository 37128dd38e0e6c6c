import { activeColumn, choiceColumn, codeColumn, fieldColumn, textColumn, yesOrNoColumn } from '../columns';
import type { TableDefinition } from '../definition';

const VENDOR_TYPES = {
  C: 'Corporation',
  I: 'Individual or sole proprietor',
  P: 'Partnership',
  E: 'Estate or trust',
  '1': 'Employee',
  '2': 'Federal agency',
  '3': 'State department',
  '4': 'Local government',
  '5': 'Other government',
};

export const vendor: TableDefinition = {
  name: 'vendor',
  title: 'Vendors',
  scope: 'organization',
  key: ['code'],
  titleColumn: 'name',
  columns: [
    codeColumn('vendor'),
    textColumn('name', 'Name', 120, { required: true }),
    { ...choiceColumn('type', 'Vendor type', VENDOR_TYPES), required: true },
    textColumn('address1', 'Address', 60),
    textColumn('address2', 'Address, line 2', 60),
    textColumn('address3', 'Address, line 3', 60),
    textColumn('city', 'City', 40),
    textColumn('state', 'State', 2),
    textColumn('zip', 'ZIP code', 10),
    textColumn('tin', 'Tax ID', 11, { secret: true }),
    yesOrNoColumn('resident', 'Resident of the state', 'yes'),
    activeColumn,
    fieldColumn('payment_distribution'),
    fieldColumn('disbursement_method'),
  ],
};
