import type { Book } from '../books/book';
import type { LookedUp } from '../posting/look-up';
import type { ReadLine } from '../posting/line';
import type { Profile } from '../posting/profile';
import type { Report } from '../posting/read-line';
import type { OrganizationBooks, Surroundings } from '../posting/surroundings';

export interface EditContext extends LookedUp {
  readonly book: Book;
  readonly profile: Profile;
  /** The books of the organization that the line posts to. */
  readonly books: OrganizationBooks;
  readonly surroundings: Surroundings;
}

/** An edit reads a line and its context, and reports what is wrong. It runs unchanged in the pane and the server. */
export type Edit = (line: ReadLine, context: EditContext, report: Report) => void;
