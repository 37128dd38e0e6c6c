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
  S06: entry('The password is a first one, or has expired.', 'Change the password, then go on.'),
  S07: entry('The password cannot be changed to this.', 'Type the passwords again.'),
  S08: entry(
    'An officer cannot raise their own rights, nor control the sign-in of a user who also works elsewhere.',
    'Ask another security officer, or the site’s operator.',
  ),
  S09: entry(
    'Whoever asked for a bank account change cannot approve it.',
    'Ask a second person who keeps the tables.',
  ),
  S10: entry(
    'The site’s sign-in provider could not be used.',
    'Try again. If it goes on, tell the site’s operator.',
  ),
  S11: entry(
    'The user name belongs to someone in another organization.',
    'Choose another name, or confirm that this is the same person.',
  ),
};
