// A line's PCA, appropriation, fund and object agree with each other.
import { isRequired } from '../posting/profile';
import { allowedBy } from '../tables/allowed-by';
import { codeParts, mainPart } from '../tags/codes';
import { FIELD_FACTS } from '../tags/fields';
import type { Edit } from './edit';

const PROGRAM_LEVELS = [
  ['program', 'E22'],
  ['element', 'E23'],
  ['component', 'E24'],
  ['task', 'E25'],
] as const;

export const pcaFundingEdit: Edit = ({ fields, keyed, source }, { book, books, profile, moved }, report) => {
  if (source.origin || fields.pca === '') return;
  const pca = books.tables.get('pca', fields.year, fields.pca);
  if (!pca) return;
  if (
    books.settings['index-required'] === 'yes' &&
    fields.index === '' &&
    !profile.indicators.has('index') &&
    !moved
  ) {
    report('E38', 'index', `Organization ${books.code} needs an index with PCA ${fields.pca}.`);
  }
  // A document keeps the funding that it was opened with, even if its PCA has changed since.
  if (moved?.coding.pca === fields.pca) return;

  const code = isRequired(profile, 'fund') ? 'E36' : 'E37';
  if (fields.appropriation !== '' && fields.appropriation !== pca.appropriation) {
    if (
      pca.other_appropriations &&
      allowedBy(book, pca, 'other_appropriations', 'appropriation', fields.appropriation)
    )
      return;
    return report(
      code,
      'appropriation',
      `PCA ${fields.pca} is funded by appropriation ${pca.appropriation}, not ${fields.appropriation}.`,
    );
  }
  for (const field of ['fund', 'fund_source', 'method'] as const) {
    const funded = pca[field];
    if (
      funded &&
      keyed.includes(field) &&
      mainPart(book, field, funded) !== mainPart(book, field, fields[field])
    ) {
      report(
        code,
        field,
        `${FIELD_FACTS[field].title} ${fields[field]} is not that of PCA ${fields.pca}, which is ${funded}.`,
      );
    }
  }
  if (
    pca.project &&
    fields.project !== '' &&
    mainPart(book, 'project', pca.project) !== mainPart(book, 'project', fields.project)
  ) {
    report('EP2', 'project', `PCA ${fields.pca} belongs to project ${pca.project}, not ${fields.project}.`);
  }
};

export const appropriationEdit: Edit = (
  { fields, source },
  { book, books, profile, surroundings, moved },
  report,
) => {
  const { tables } = books;
  const appropriation =
    source.origin || fields.appropriation === ''
      ? undefined
      : tables.get('appropriation', fields.year, fields.appropriation);
  if (!appropriation) return;
  const name = `Appropriation ${fields.appropriation}`;
  const pca = fields.pca === '' ? undefined : tables.get('pca', fields.year, fields.pca);

  const settled = moved !== undefined || pca?.appropriation === fields.appropriation;
  if (
    !settled &&
    fields.fund !== '' &&
    mainPart(book, 'fund', appropriation.fund ?? '') !== mainPart(book, 'fund', fields.fund)
  ) {
    report(
      isRequired(profile, 'fund') ? 'E36' : 'E37',
      'fund',
      `${name} is in fund ${appropriation.fund}, not ${fields.fund}.`,
    );
  }
  const differing =
    pca &&
    PROGRAM_LEVELS.find(
      ([level]) => appropriation[level] !== undefined && appropriation[level] !== pca[level],
    );
  if (differing) {
    const [level, code] = differing;
    report(
      code,
      'pca',
      `${name} is for ${level} ${appropriation[level]}, and PCA ${fields.pca} is in ${pca[level] ?? 'none'}.`,
    );
  }

  const budgets = profile.files.AP.some(
    ({ balanceType }) => book.balanceTypes[balanceType]?.measure === 'budget',
  );
  if (
    budgets &&
    books.settings['budget-sequence-required'] === 'yes' &&
    fields.budget_sequence === '' &&
    !profile.indicators.has('budget_sequence')
  ) {
    report(
      'EX1',
      'budget_sequence',
      `Organization ${books.code} needs a budget sequence on every change to an appropriation.`,
    );
  }
  if (profile.files.AP.length === 0) return;
  const date = fields.doc_date || surroundings.today;
  if (
    !budgets &&
    !moved &&
    (date < (appropriation.start_date ?? date) || date > (appropriation.end_date ?? date))
  ) {
    report(
      'EA7',
      'doc_date',
      `${date} is outside the dates of appropriation ${fields.appropriation}: ${appropriation.start_date ?? 'any'} to ${appropriation.end_date ?? 'any'}.`,
    );
  }
  if (fields.object === '') {
    if (appropriation.object_required === 'yes' && !profile.indicators.has('object') && fields.source === '')
      report('EJ1', 'object', `${name} needs an object.`);
    return;
  }
  const object = mainPart(book, 'object', fields.object);
  const category = appropriation.category && tables.get('object', object)?.category;
  if (category && category !== appropriation.category)
    report(
      'E14',
      'object',
      `Object ${fields.object} is in category ${category}, and appropriation ${fields.appropriation} covers ${appropriation.category}.`,
    );
  if (!allowedBy(book, appropriation, 'objects', 'object', object))
    report('E26', 'object', `${name} covers objects ${appropriation.objects}, not ${fields.object}.`);
};

export const fundEdit: Edit = ({ fields, source }, { book, books }, report) => {
  const { main, suffix } = codeParts(book, 'fund', fields.fund);
  const fund = source.origin ? undefined : books.tables.get('fund', main);
  if (!fund) return;
  if (fund.detail_required === 'yes' && suffix === '')
    report('E60', 'fund', `Fund ${main} needs a fund detail.`);
  if (
    fields.fund_source !== '' &&
    !allowedBy(book, fund, 'fund_sources', 'fund_source', fields.fund_source)
  ) {
    report(
      'EF9',
      'fund_source',
      `Fund ${main} takes fund source ${fund.fund_sources}, not ${fields.fund_source}.`,
    );
  }
};
