// Requests that cannot be carried out (Q).
import { entry } from './entry';

export const REQUEST_CODES = {
  Q01: entry('What was asked for does not exist.', 'Check the name or number.'),
  Q02: entry('An argument or option cannot be read.', 'Correct it.'),
  Q03: entry('This cannot be done in the present state.', 'Refresh, and see what is offered.'),
  Q04: entry(
    'The request’s key was already used for different content.',
    'Send the new content with a new key.',
  ),
  Q05: entry('Someone else changed it since it was shown.', 'Look at it again, then repeat the step.'),
  Q06: entry('The request is over a limit.', 'Divide it into smaller parts.'),
  Q07: entry(
    'The database cannot be reached or written just now. Nothing was stored.',
    'Try again. If it goes on, tell the administrator.',
  ),
  Q08: entry('Too many attempts came in a short time.', 'Wait a minute, then try again.'),
  Q09: entry(
    'The server met a fault of its own, and undid the request.',
    'Try again. If it goes on, give the administrator the request number.',
  ),
};
