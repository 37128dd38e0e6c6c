import { plainDecimal } from '../../../src/money/cents';
import { refusal } from '../../refusal';
import { column, typedOption, type ReportDefinition } from '../../reports/definition';
import { AMOUNT, FAMILY, PAYEE, VENDOR } from '../report-parts';
import { selectEntries } from './deposit-entries';
import { selectFiles } from './deposit-files';
import { nachaText } from './write-nacha';

export const depositEntries: ReportDefinition = {
  id: 'DAFR3471',
  title: 'Direct deposit file',
  family: FAMILY,
  purpose:
    'The entries of a NACHA file, with the names in which characters were replaced, and the bank’s answers.',
  options: [typedOption('file', 'File', 'Its number. Blank is the latest, and 0 is what waits to be sent.')],
  async run({ context, options }) {
    const file = options.file || String((await selectFiles(context).execute()).length);
    if (!/^\d{1,9}$/.test(file)) throw refusal('Q02', `file takes a number, not "${file}".`);
    const entries = await selectEntries(context).where('file', '=', Number(file)).orderBy('trace').execute();
    return {
      settled: { file },
      notes: [['File', file]],
      columns: [
        column('trace', 'Trace', 'code', 8),
        column('number', 'Payment', 'text', 12),
        column('class', 'Class', 'text', 6),
        column('account_type', 'Account', 'text', 9),
        VENDOR,
        PAYEE,
        column('replaced', 'Name as replaced', 'text', 30),
        column('answers', 'Answers', 'text', 9),
        AMOUNT,
      ],
      rows: entries.map(({ trace, number, entry_class, account_type, vendor, name, answers, amount }) => [
        String(trace).padStart(7, '0'),
        number || 'Pre-note',
        entry_class,
        account_type,
        vendor,
        name,
        nachaText(name) === name.toUpperCase() ? '' : nachaText(name),
        answers,
        plainDecimal(amount),
      ]),
    };
  },
};
