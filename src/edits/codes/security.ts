// Rights and sign-in (S).
import { entry } from './entry';

export const SECURITY_CODES = {
  S01: entry(
    'Only a user with the override role may key W.',
    'Clear the override, or have a user with that role key it.',
  ),
  S02: entry(
    'Only a user with the interagency role may post to another organization.',
    'Clear the organization, or have a user with that role key the batch.',
  ),
  S03: entry('The user lacks the role that this needs in this organization.', 'Ask the security officer.'),
  S04: entry('Whoever prepared or changed a batch cannot release it.', 'Ask a second person to release it.'),
  S05: entry('The user is not signed in, or the name or password is wrong.', 'Sign in again.'),
};
