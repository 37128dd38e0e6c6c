import { mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ROLES } from '../../src/api/roles';
import type { Book } from '../../src/books/book';
import type { Clock } from '../clock';
import { createSite, type Location } from '../open-site';
import { OPERATOR, type Site } from '../site';
import { addUser } from '../users/users';

export async function openDemo(location: Location | undefined, book: Book, clock: Clock): Promise<Site> {
  const site = await createSite(
    location ?? { data: mkdtempSync(join(tmpdir(), 'fundsheet-demo-')) },
    { book, org: '9990', name: 'Department of Air Quality', demo: true },
    clock,
  );
  await site.write({ actor: OPERATOR, org: '9990' }, async (context) => {
    await addUser(context, { name: 'accountant', fullName: 'Demo accountant', roles: ['prepare', 'tables'] });
    await addUser(context, {
      name: 'approver',
      fullName: 'Demo approver',
      roles: ['release', 'prepare', 'override', 'interagency'],
    });
    await addUser(context, { name: 'administrator', fullName: 'Demo administrator', roles: ROLES });
  });
  return site;
}
