// A pane cannot always download, so it hands the system's browser an address that needs no sign-in and soon expires.
import { createHash, randomBytes } from 'node:crypto';
import type { Readable } from 'node:stream';
import { API_ROOT } from '../../src/api/endpoint';
import type { FileFormat, ReportRequest } from '../../src/api/reports';
import { refusal } from '../refusal';
import { hasRole, type Caller, type Site } from '../site';
import { actorOf, readUser } from '../users/users';
import { spoolReport } from './formats/write-report';
import { openReport } from './run-report';

export const FILES_PATH = `${API_ROOT}/report-files`;
const LIFE_MILLISECONDS = 10 * 60_000;

const hashOf = (token: string) => createHash('sha256').update(token).digest('hex');

/** The request is checked, and fixed to this moment of the journal, before there is any address. */
export async function makeLink(site: Site, caller: Caller, asked: ReportRequest, format: FileFormat) {
  const { request } = await site.read(caller, async (context) => (await openReport(context, asked)).head);
  const token = randomBytes(24).toString('base64url');
  const now = site.clock.now();
  const expires_at = new Date(now.getTime() + LIFE_MILLISECONDS).toISOString();
  await site.database.write(['report links'], async ({ db }) => {
    await db.deleteFrom('report_link').where('expires_at', '<', now.toISOString()).execute();
    await db
      .insertInto('report_link')
      .values({
        token_hash: hashOf(token),
        org: caller.org,
        user: caller.actor.name,
        request: JSON.stringify(request),
        format,
        expires_at,
      })
      .execute();
  });
  return { path: `${FILES_PATH}/${token}`, expires_at };
}

export async function followLink(
  site: Site,
  token: string,
): Promise<{ name: string; format: FileFormat; content: Readable }> {
  const link = await site.database.read(({ db }) =>
    db
      .selectFrom('report_link')
      .selectAll()
      .where('token_hash', '=', hashOf(token))
      .where('expires_at', '>=', site.clock.now().toISOString())
      .executeTakeFirst(),
  );
  const actor = link && actorOf(await site.database.read((store) => readUser(store, link.user)));
  if (!link || !actor || !hasRole({ actor, org: link.org }, 'view'))
    throw refusal('Q01', 'This link to a report has expired, or was never made.', {
      remedy: 'Ask for the file again in the pane.',
    });
  const { org } = link;
  const format = link.format as FileFormat;
  const request = JSON.parse(link.request) as ReportRequest;
  const content = await site.read({ org, actor }, async (context) =>
    spoolReport(await openReport(context, request), format),
  );
  const name = [request.id, org, request.period]
    .filter(Boolean)
    .join('-')
    .replace(/[^\w-]/g, '-');
  return { name: `${name}.${format}`, format, content };
}
