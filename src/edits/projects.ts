// What a project asks of the lines that post to it.
import type { Edit } from './edit';

export const projectEdit: Edit = ({ fields, source }, { book, books: { tables }, profile }, report) => {
  if (source.origin || profile.files.PJ.length === 0) return;
  const project = fields.project === '' ? undefined : tables.get('project', fields.project);

  if (fields.fund_source === book.federalFundSource && fields.grant === '') {
    if (fields.project === '')
      report('EA5', 'project', `Fund source ${fields.fund_source} is federal, so the line needs a project.`);
    else if (project && !project.federal_catalog)
      report('EA6', 'project', `Project ${fields.project} has no federal catalog number.`);
  }
  if (!project) return;

  const measures = profile.files.PJ.map(({ balanceType }) => book.balanceTypes[balanceType]?.measure);
  const charges = measures.includes('spent') || measures.includes('encumbered');
  const byPca = project.ledger_level === 'A' || project.ledger_level === 'B';
  if (byPca && fields.pca === '' && (charges || measures.includes('budget')))
    report('E44', 'pca', `Project ${fields.project} is budgeted by PCA.`);
  if (
    !byPca &&
    fields.pca !== '' &&
    measures.includes('budget') &&
    profile.indicators.get('pca') === undefined
  ) {
    report(
      'E43',
      'pca',
      `Project ${fields.project} is not budgeted by PCA, but the line has PCA ${fields.pca}.`,
    );
  }
  if (
    charges &&
    fields.object === '' &&
    !profile.indicators.has('object') &&
    project.object_level !== '0' &&
    project.object_level !== 'A'
  ) {
    report('EJ3', 'object', `Project ${fields.project} is kept by object.`);
  }
};
