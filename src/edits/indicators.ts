// The TC's edit indicators: which fields a line must have, and which it must not.
import type { ReadLine } from '../posting/line';
import { codeParts } from '../tags/codes';
import { fieldPhrase, type Field } from '../tags/fields';
import type { FindingCode } from './codes/catalog';
import type { Edit, EditContext } from './edit';

const MISSING: Partial<Record<Field, FindingCode>> = {
  account: 'E32',
  check: 'E42',
  index: 'E47',
  multipurpose: 'E49',
  appropriation: 'E51',
  fund: 'E57',
  pca: 'E64',
  object: 'E68',
  source: 'E72',
  project: 'E76',
  vendor: 'E80',
  vendor_name: 'E83',
  vendor_address1: 'E87',
  invoice: 'E91',
  doc: 'E93',
  ref_doc: 'E95',
  due_date: 'EC3',
  fund_source: 'EF6',
  method: 'EF7',
  subsidiary: 'ES1',
  budget_sequence: 'EX1',
  modifier: 'E20',
};

const NOT_ALLOWED: Partial<Record<Field, FindingCode>> = {
  deposit: 'E15',
  deposit_location: 'E15',
  account: 'E31',
  multipurpose: 'E39',
  check: 'E41',
  index: 'E45',
  appropriation: 'E53',
  fund: 'E54',
  pca: 'E62',
  object: 'E66',
  source: 'E70',
  project: 'E74',
  vendor: 'E78',
  vendor_name: 'E82',
  vendor_address1: 'E86',
  invoice: 'E90',
  doc: 'E92',
  ref_doc: 'E94',
  pca_activity: 'EA3',
  due_date: 'EC4',
  fund_source: 'EF8',
  message: 'EM2',
  subsidiary: 'ES2',
  budget_sequence: 'EX2',
  modifier: 'E20',
};

const SUFFIX_NOT_ALLOWED: Partial<Record<Field, FindingCode>> = { source: 'EA1', object: 'EA2', fund: 'E58' };

/** A blank field is not worth a finding of its own when what should have supplied it is itself at fault. */
function awaitsLookUp(
  field: Field,
  line: ReadLine,
  { profile, books, moved, movedField }: EditContext,
): boolean {
  const { fields } = line;
  if (movedField && !moved && field !== movedField) return profile.indicators.get(field) === 'R';
  if (field === 'vendor_name' || field === 'vendor_address1') {
    const vendor = books.tables.get('vendor', fields.vendor);
    if (vendor) return field === 'vendor_name' || vendor.address1 !== undefined;
    return fields.vendor !== '' || profile.indicators.has('vendor');
  }
  if (field !== 'appropriation' && field !== 'fund' && field !== 'fund_source' && field !== 'method')
    return false;
  if (line.unreadable.includes('pca') || line.unreadable.includes('appropriation')) return true;
  if (fields.pca !== '') return !books.tables.get('pca', fields.year, fields.pca);
  if (profile.indicators.get('pca') === 'R' || profile.indicators.get('pca') === 'I') return true;
  return field === 'fund' && (fields.appropriation !== '' || profile.indicators.get('appropriation') === 'R');
}

export const indicatorEdit: Edit = (line, context, report) => {
  const { book, profile } = context;
  const { fields, keyed, unreadable } = line;
  if (line.source.origin) return;
  const tc = `TC ${profile.code} (${profile.title})`;

  for (const [field, indicator] of profile.indicators) {
    if (field === 'org' || field === 'reverse') continue;
    if (indicator === 'N') {
      // Modifier I concerns the tables and B the project's dates, so a TC that moves no document still takes them.
      if (fields[field] === '' || (field === 'modifier' && 'IB'.includes(fields.modifier))) continue;
      const suffixCode =
        codeParts(book, field, fields[field]).suffix === '' ? undefined : SUFFIX_NOT_ALLOWED[field];
      report(
        suffixCode ?? NOT_ALLOWED[field] ?? 'T05',
        field,
        `${tc} takes no ${fieldPhrase(field)}, but the line has "${fields[field]}".`,
      );
    } else if (indicator === 'I' ? !keyed.includes(field) : fields[field] === '') {
      if (unreadable.includes(field) || awaitsLookUp(field, line, context)) continue;
      report(MISSING[field] ?? 'T04', field, `${tc} needs the ${fieldPhrase(field)}.`);
    }
  }

  const unstated = (field: Field) =>
    fields[field] === '' && !profile.indicators.has(field) && !unreadable.includes(field);
  if (profile.hasOpenAccount && unstated('account'))
    report('E17', 'account', `${tc} needs the account for its open side.`);
  if (unstated('fund') && !awaitsLookUp('fund', line, context))
    report('E57', 'fund', `${tc} needs the fund.`);
  for (const { match, target } of profile.documents.slice(0, 1)) {
    if (match !== '-' && unstated(target))
      report(target === 'doc' ? 'E93' : 'E95', target, `${tc} needs the ${fieldPhrase(target)}.`);
  }
};
