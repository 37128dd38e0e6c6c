// What a project asks of the lines that post to it.
import { isBudgetedByPca, objectDepth } from '../tables/project-levels';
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
  const byPca = isBudgetedByPca(project);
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
  const lacks = (field: 'object' | 'source') => fields[field] === '' && !profile.indicators.has(field);
  if ((charges || measures.includes('budget')) && objectDepth(project) > 0 && lacks('object'))
    report('EJ3', 'object', `Project ${fields.project} is kept by object.`);
  const receives = measures.includes('received') || measures.includes('receivable');
  if (receives && project.revenue_level !== '0' && lacks('source') && fields.object === '')
    report('T12', 'source', `Project ${fields.project} keeps its receipts by source.`);
  if (project.subgrantee && ![project.subgrantee, ''].includes(fields.subgrantee.toUpperCase()))
    report(
      'T13',
      'subgrantee',
      `Project ${fields.project} is for subgrantee ${project.subgrantee}, not ${fields.subgrantee}.`,
    );
};
