// Figures for a monitoring system, in Prometheus's text format. They hold no amounts and no names of people.
import { hash, timingSafeEqual } from 'node:crypto';
import type { FastifyInstance } from 'fastify';
import { refusal } from '../refusal';
import type { Site } from '../site';
import { tokenOf } from './route';

const digest = (text: string) => hash('sha256', text, 'buffer');

function family(
  name: string,
  type: 'counter' | 'gauge',
  samples: readonly (readonly [labels: string, value: number | bigint])[],
): string {
  return `# TYPE fundsheet_${name} ${type}\n${samples.map(([labels, value]) => `fundsheet_${name}${labels && `{${labels}}`} ${value}\n`).join('')}`;
}

export function addMetrics(app: FastifyInstance, site: Site, token: string): void {
  const requests = new Map<string, { count: number; seconds: number }>();
  app.addHook('onResponse', (request, reply, done) => {
    const labels = `method="${request.method}",route="${request.routeOptions.url ?? ''}",status="${reply.statusCode}"`;
    const { count, seconds } = requests.get(labels) ?? { count: 0, seconds: 0 };
    requests.set(labels, { count: count + 1, seconds: seconds + reply.elapsedTime / 1000 });
    done();
  });

  app.get('/metrics', { schema: { hide: true } }, async (request, reply) => {
    if (!timingSafeEqual(digest(tokenOf(request)), digest(token)))
      throw refusal('S05', 'The metrics need their own bearer token.');
    const { organizations, waiting } = await site.database.read(async ({ db }) => ({
      organizations: await db.selectFrom('organization').select(['code', 'position']).execute(),
      waiting: await db
        .selectFrom('batch')
        .select((eb) => ['org', 'status', eb.fn.countAll<bigint>().as('batches')])
        .where('status', 'in', ['held', 'released', 'suspended'])
        .groupBy(['org', 'status'])
        .execute(),
    }));
    reply.type('text/plain; version=0.0.4');
    return [
      family(
        'requests_total',
        'counter',
        [...requests].map(([labels, { count }]) => [labels, count]),
      ),
      family(
        'request_seconds_total',
        'counter',
        [...requests].map(([labels, { seconds }]) => [labels, seconds]),
      ),
      family(
        'journal_lines',
        'gauge',
        organizations.map(({ code, position }) => [`org="${code}"`, position]),
      ),
      family(
        'unposted_batches',
        'gauge',
        waiting.map(({ org, status, batches }) => [`org="${org}",status="${status}"`, batches]),
      ),
      family('resident_memory_bytes', 'gauge', [['', process.memoryUsage.rss()]]),
    ].join('');
  });
}
