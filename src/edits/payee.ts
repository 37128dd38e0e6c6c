// A payee is a vendor number, or else a whole name and address.
import type { Field } from '../tags/fields';
import type { Edit } from './edit';

const ADDRESS: readonly Field[] = [
  'vendor_address1',
  'vendor_address2',
  'vendor_address3',
  'vendor_city',
  'vendor_state',
  'vendor_zip',
];

export const payeeEdit: Edit = ({ fields, source }, { moved, profile }, report) => {
  if (source.origin) return;
  if (fields.vendor !== '') {
    const address = ADDRESS.find((field) => fields[field] !== '');
    if (fields.vendor_name !== '')
      report(
        'EV5',
        'vendor_name',
        `The name "${fields.vendor_name}" is keyed beside vendor ${fields.vendor}.`,
      );
    if (address) report('EV6', address, `"${fields[address]}" is keyed beside vendor ${fields.vendor}.`);
    if (profile.liquidates && moved?.vendor && moved.vendor !== fields.vendor) {
      report('W03', 'vendor', `Document ${moved.doc} is for vendor ${moved.vendor}, not ${fields.vendor}.`);
    }
  } else if (fields.vendor_name !== '' && profile.indicators.get('vendor_name') !== 'N') {
    const payee = `Payee "${fields.vendor_name}"`;
    if (fields.vendor_address1 === '') return report('EV1', 'vendor_address1', `${payee} has no address.`);
    if (fields.vendor_city === '') report('EV2', 'vendor_city', `${payee} has no city.`);
    if (fields.vendor_country !== '') return;
    if (fields.vendor_state === '') report('EV3', 'vendor_state', `${payee} has no state.`);
    if (fields.vendor_zip === '') report('EV4', 'vendor_zip', `${payee} has no ZIP code.`);
  }
};
