// The pages under docs/reference, made from the definitions that the program itself runs on.
import { buildProgram } from '../../server/cli/program';
import { california } from '../../src/books/california/book';
import { oregon } from '../../src/books/oregon/book';
import { FINDING_CODES } from '../../src/edits/codes/catalog';
import { TABLES } from '../../src/tables/catalog';
import { SETTINGS } from '../../src/tables/settings';
import { lengthText } from '../../src/tags/codes';
import { FIELD_FACTS, FIELDS } from '../../src/tags/fields';

const code = (text) => (text ? `\`${text}\`` : '');
const row = (cells) => `| ${cells.map((cell) => String(cell ?? '').replaceAll('|', '\\|')).join(' | ')} |`;
const table = (headings, rows) => [headings, headings.map(() => '---'), ...rows].map(row).join('\n');
const page = (title, ...parts) =>
  `${[`# ${title}`, '<!-- Made by `npm run docs`. Change the definitions, not this page. -->', ...parts].join('\n\n')}\n`;
const byCode = (a, b) => (a.code < b.code ? -1 : 1);

function findings() {
  const entries = Object.entries(FINDING_CODES)
    .map(([name, entry]) => ({ code: name, ...entry }))
    .sort(byCode);
  return page(
    'Findings',
    'A finding names its code, its row and field, the value at fault, and a remedy. A fatal one stops the work, and a warning does not. E and D codes keep the numbers that CALSTARS gave them. The rest are Fundsheet’s own.',
    table(
      ['Code', 'Cause', 'Remedy'],
      entries.map((entry) => [
        entry.code,
        `${entry.severity ? 'Warning. ' : ''}${entry.cause}`,
        entry.remedy,
      ]),
    ),
  );
}

function commands() {
  const { program } = buildProgram({}, {});
  const optionsOf = (command) =>
    command.options.map((option) => [
      code(option.flags),
      [option.description, option.argChoices?.join(', ')].filter(Boolean).join(': '),
    ]);
  const leaves = (command, words) =>
    command.commands.length === 0
      ? [{ command, words }]
      : command.commands.flatMap((child) => leaves(child, [...words, child.name()]));
  const rows = leaves(program, []).map(({ command, words }) => [
    code([...words, command.usage().replace('[options]', '').trim()].join(' ').trim()),
    command.description(),
    optionsOf(command)
      .map((parts) => parts.join(' ').trim())
      .join('<br>'),
  ]);
  return page(
    'Commands',
    'The `fundsheet` command acts as the site’s operator: it has every right, is logged as `(operator)`, and is not bound by the two-person rule. It works beside a running server. Results go to standard output and progress to standard error. It exits with 0 when done, 1 when refused, and 2 for wrong usage or an unreadable file.',
    table(['On any command', 'Meaning'], optionsOf(program)),
    table(['Command', 'Does', 'Options'], rows),
    '## Settings for `org set`',
    table(
      ['Name', 'Meaning', 'Values', 'Default'],
      Object.entries(SETTINGS).map(([name, setting]) => [
        code(name),
        setting.title,
        setting.values,
        setting.default,
      ]),
    ),
  );
}

function columns() {
  const inBook = (book, field) =>
    `${book.fields[field].label}${['code', 'text'].includes(FIELD_FACTS[field].kind) ? ` (${lengthText(book.fields[field])})` : ''}`;
  const takes = ({ choices, references, secret, kind }) =>
    choices
      ? Object.keys(choices).join(', ')
      : references
        ? `a code in ${code(references)}`
        : secret
          ? 'a secret'
          : kind === 'field'
            ? ''
            : kind;
  return page(
    'Columns',
    '## Batches',
    table(
      ['Name', 'Meaning', 'California', 'Oregon'],
      FIELDS.map((field) => [
        code(field),
        FIELD_FACTS[field].title,
        inBook(california, field),
        inBook(oregon, field),
      ]),
    ),
    '## Tables',
    'A table’s key is in bold. A column with no default that is not required may be left blank.',
    ...TABLES.flatMap((definition) => [
      `### ${definition.title}: ${code(definition.name)}`,
      table(
        ['Column', 'Meaning', 'Takes', 'Default'],
        definition.columns.map((column) => [
          definition.key.includes(column.name) ? `**${code(column.name)}**` : code(column.name),
          column.title,
          takes(column),
          column.required ? 'required' : column.default,
        ]),
      ),
    ]),
  );
}

function bookPage(book) {
  const pairsOf = (tc) =>
    [1, 2, 3, 4]
      .filter((pair) => tc[`debit${pair}`] || tc[`credit${pair}`])
      .map(
        (pair) =>
          `${tc[`debit${pair}`] || 'keyed'} / ${tc[`credit${pair}`] || 'keyed'}${pair === 4 ? ' (liquidated)' : ''}`,
      );
  const { account, tc } = book.startingTables;
  return page(
    `The ${book.name} book`,
    'Fundsheet is not a product of any state. A *published* record follows the state’s own documents. A *starter* record is ours, and a site must review it before use. Both can be changed in the `account` and `tc` tables.',
    '## Transaction codes',
    table(
      ['TC', 'Event', 'Debit / credit', 'Needs', 'Origin'],
      [...tc]
        .sort(byCode)
        .map((one) => [
          one.code,
          `${one.title}${one.keyed === 'no' ? ' (generated)' : ''}`,
          pairsOf(one).join(', '),
          `${one.input ?? ''} ${one.required ?? ''}`.trim().replaceAll(' ', ', '),
          one.origin,
        ]),
    ),
    '## Accounts',
    table(
      ['Account', 'Title', 'Type', 'Origin'],
      [...account]
        .sort(byCode)
        .map((one) => [
          one.code,
          one.title,
          [one.type, one.cash && 'spendable cash', one.documents && 'kept by document']
            .filter(Boolean)
            .join(', '),
          one.origin,
        ]),
    ),
  );
}

export const REFERENCE_PAGES = {
  findings,
  commands,
  columns,
  california: () => bookPage(california),
  oregon: () => bookPage(oregon),
};
