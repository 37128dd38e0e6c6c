// Starter profiles: appropriations, allotments, agency budgets, plans, and project and grant budgets.
import { tc } from '../records';

const budgetary = {
  sequence: '1',
  register: '1',
  future: 'yes',
  batch_types: '1',
  input: 'doc',
  not_allowed: 'modifier account vendor check',
};
const appropriation = (postings: string) => ({
  ...budgetary,
  required: 'appropriation fund',
  appropriation_postings: postings,
});
const agency = (postings: string) => ({
  ...budgetary,
  required: 'pca fund',
  agency_budget_postings: postings,
});
const project = (postings: string) => ({
  ...budgetary,
  required: 'project fund',
  project_postings: postings,
});
const grant = (postings: string) => ({ ...budgetary, required: 'grant fund', grant_postings: postings });

export const BUDGET_TCS = [
  tc('002', 'Appropriation allotment', '2795/2715', appropriation('+11'), {
    batch_types: '1 7',
    document_types: 'AL',
  }),
  tc('004', 'Appropriation transfer out', '2710/2790', appropriation('+06'), {
    balancing_tc: '005',
    document_sign: '-',
  }),
  tc('005', 'Appropriation transfer in', '2790/2710', appropriation('+05'), { balancing_tc: '004' }),
  tc('007', 'Appropriation adjustment', '2790/2710', appropriation('+02')),
  tc('008', 'Emergency Board appropriation adjustment', '2790/2710', appropriation('+02')),
  tc('010', 'Original appropriation, capital project', '2790/2710', appropriation('+01')),
  tc('011', 'Capital project appropriation adjustment', '2790/2710', appropriation('+02')),
  tc('012', 'Original appropriation', '2790/2710', appropriation('+01')),
  tc('014', 'Unschedule an appropriation', '2710/2790', appropriation('+08')),
  tc('019', 'Agency budget adjustment', '2795/2720', agency('+02')),
  tc('020', 'Original agency budget', '2795/2720', agency('+01')),
  tc('022', 'Agency budget allotment', '2795/2720', agency('+11'), { document_types: 'AL' }),
  tc('023', 'Unschedule an agency budget', '2720/2795', agency('+08')),
  tc('024', 'Agency revenue budget', '2730/2795', agency('+09')),
  tc('060', 'Expenditure financial plan', '2795/2730', agency('+23')),
  tc('061', 'Revenue financial plan', '2730/2795', agency('-23')),
  tc('062', 'Transfer in financial plan', '2730/2795', agency('-23')),
  tc('063', 'Transfer out financial plan', '2795/2730', agency('+23')),
  tc('070', 'Project billable budget', '2795/2725', project('+27')),
  tc('071', 'Project expendable budget', '2795/2725', project('+01')),
  tc('073', 'Project billable units budget', '2795/2725', project('+29')),
  tc('075', 'Grant billable budget', '2795/2725', grant('+27')),
  tc('076', 'Grant expendable budget', '2795/2725', grant('+01')),
  tc('078', 'Grant billable units budget', '2795/2725', grant('+29')),
];
