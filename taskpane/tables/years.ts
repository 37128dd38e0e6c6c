import { fundingYearOf, periodOn } from '../../src/calendar/periods';
import { useBooks } from '../shell/pane-context';

export function useFundingYear(): number {
  const { book, books } = useBooks();
  return fundingYearOf(book.calendar, periodOn(book.calendar, books.today));
}
