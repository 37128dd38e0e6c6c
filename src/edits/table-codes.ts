// Each code on a line is in its table, and active.
import { isRequired } from '../posting/profile';
import { recordFor, tableNamed } from '../tables/catalog';
import { keptByYear } from '../tables/definition';
import { codeParts } from '../tags/codes';
import { FIELD_FACTS, type Field } from '../tags/fields';
import type { FindingCode } from './codes/catalog';
import type { Edit } from './edit';
import { didYouMean } from './suggestion';

interface TableEdit {
  readonly field: Field;
  readonly required: FindingCode;
  readonly optional?: FindingCode;
  /** For a code whose main part is known and whose suffix is not. */
  readonly suffix?: FindingCode;
  readonly inactive?: FindingCode;
}

const TABLE_EDITS: readonly TableEdit[] = [
  { field: 'index', required: 'E48', optional: 'E46', inactive: 'EB5' },
  { field: 'pca', required: 'E65', optional: 'E63', inactive: 'EB2' },
  { field: 'appropriation', required: 'E52', optional: 'E50', inactive: 'EB3' },
  { field: 'fund', required: 'EF3', suffix: 'E59' },
  { field: 'object', required: 'E69', optional: 'E67', suffix: 'E13' },
  { field: 'source', required: 'E73', optional: 'E71', suffix: 'E16' },
  { field: 'vendor', required: 'E81', optional: 'E79', inactive: 'EB6' },
  { field: 'project', required: 'E77', optional: 'E75', inactive: 'EB4' },
  { field: 'grant', required: 'T07', inactive: 'T08' },
  { field: 'account', required: 'E18', optional: 'E19' },
  { field: 'fund_source', required: 'EF4' },
  { field: 'method', required: 'EM1' },
  { field: 'budget_sequence', required: 'EX4' },
  { field: 'pca_activity', required: 'EA4' },
  { field: 'location', required: 'E07' },
  { field: 'message', required: 'EM3' },
];

export const tableCodeEdit: Edit = ({ fields, source }, { book, books: { tables }, profile }, report) => {
  if (source.origin) return;
  for (const edit of TABLE_EDITS) {
    const { field } = edit;
    const code = fields[field];
    if (code === '' || profile.indicators.get(field) === 'N') continue;
    const { table = '', title } = FIELD_FACTS[field];
    const record = recordFor(tables, table, code, fields.year);
    if (record) {
      if (record.active === 'no' && edit.inactive && fields.modifier !== 'I')
        report(edit.inactive, field, `${title} ${code} is inactive.`);
      continue;
    }
    const definition = tableNamed(table);
    const byYear = definition !== undefined && keptByYear(definition);
    if (byYear && fields.year === '') continue;
    const main = edit.suffix && tables.get(table, codeParts(book, field, code).main);
    const suffixCode = main && (main.detail_required === 'yes' ? 'E61' : edit.suffix);
    const wholeCode = isRequired(profile, field) ? edit.required : (edit.optional ?? edit.required);
    report(
      suffixCode ?? wholeCode,
      field,
      `${title} ${code} is not in the table${byYear ? ` for ${fields.year}` : ''}.${didYouMean(tables, table, code, fields.year)}`,
    );
  }
};
