import { entry, warning } from './entry';

export const ALLOCATING_CODES = {
  A01: entry(
    'The month’s checklist has items that are not done.',
    'Finish them, or close the month anyway and give the reason.',
  ),
  A02: entry(
    'The month cannot be opened or closed.',
    'Only the prior month and month 13 of the prior year open and close. Correct an earlier month in an open one.',
  ),
  A03: entry('The percentages do not total 100.', 'Correct the shares in the table.'),
  A04: entry(
    'A pool has nothing to spread its cost by.',
    'Give it receivers, and the statistics or the costs that its method needs.',
  ),
  A05: entry(
    'The allocation rules go in a circle, or name a code that cannot be charged.',
    'A pool sends cost only to pools of later steps, and is not also split over funds.',
  ),
  A06: entry(
    'A later run has built on this month.',
    'Undo the later run first, or allocate in the later month, which takes in what is left of this one.',
  ),
  A07: entry('The books or the rules changed after the proof.', 'Read the new proof, and post that.'),
  A08: warning(
    'A pool or split PCA has charges in a funding year for which it has no rule.',
    'Add the rule for that year, if those charges should be allocated too.',
  ),
};
