import { ADJUSTMENT_MONTH, fiscalMonthOf, fundingYearOf, periodText } from '../calendar/periods';
import type { ReadLine } from '../posting/line';
import type { Report } from '../posting/read-line';
import type { OrganizationBooks, Surroundings } from '../posting/surroundings';

/** Blanks a year that is wrong, so that no table is searched under it. */
export function editFundingYear(
  line: ReadLine,
  books: OrganizationBooks,
  { book, header }: Surroundings,
  report: Report,
): void {
  const { fields } = line;
  if (fields.year === '') {
    if (!line.unreadable.includes('year')) report('EC8', 'year', 'The funding year is blank.');
    return;
  }
  const year = Number(fields.year);
  const latest = fundingYearOf(book.calendar, header.period);
  const first = Number(books.settings['first-funding-year']);
  const betweenYears = (latest - year) % book.calendar.fundingYearLength !== 0;
  if (betweenYears)
    report(
      'E11',
      'year',
      `${year} is not a funding year: each is the odd year that ends a biennium, such as ${latest}.`,
    );
  else if (year < first && !line.source.origin)
    report(
      'E11',
      'year',
      `Funding year ${year} is before ${first}, the first that organization ${books.code} keeps.`,
    );
  else if (year <= latest) return;
  else
    report(
      fiscalMonthOf(header.period) === ADJUSTMENT_MONTH ? 'EC7' : 'EY2',
      'year',
      `Funding year ${year} is later than ${latest}, the year of month ${periodText(header.period)}.`,
    );
  fields.year = '';
}
