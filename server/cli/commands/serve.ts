import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { isIP, type AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { realpathSync } from 'node:fs';
import { Option } from 'commander';
import { bookNamed, BOOKS } from '../../../src/books/books';
import { openSite } from '../../open-site';
import { refusal } from '../../refusal';
import type { Site } from '../../site';
import type { Commands, Terminal } from '../terminal';

interface ServeOptions {
  readonly port?: string;
  readonly host: string;
  readonly name?: string[];
  readonly trustProxy?: string[];
  readonly cert?: string;
  readonly key?: string;
  readonly demo?: boolean;
  readonly book: string;
}

const LOOPBACK = /^(localhost|::1|127\.\d+\.\d+\.\d+)$/;

async function readTls({ cert, key }: ServeOptions) {
  if (!cert && !key) return undefined;
  if (!cert || !key) throw refusal('Q02', 'HTTPS needs both --cert and --key.');
  const read = (path: string) =>
    readFile(path).catch(() => Promise.reject(refusal('Q02', `${path} cannot be read.`)));
  return { cert: await read(cert), key: await read(key) };
}

function trustedProxiesOf({ trustProxy = [], demo }: ServeOptions): string[] {
  if (demo && trustProxy.length > 0) throw refusal('Q02', 'The demo is not served through a proxy.');
  const proxies = trustProxy.flatMap((list) => list.split(','));
  for (const proxy of proxies) {
    const [, address = '', bits = '1'] = /^([^/]+)(?:\/(\d+))?$/.exec(proxy) ?? [];
    if (!isIP(address) || Number(bits) < 1 || Number(bits) > (isIP(address) === 4 ? 32 : 128))
      throw refusal('Q02', `--trust-proxy takes an address or a range, not "${proxy}".`, {
        remedy: 'Give the proxy’s own address, such as 127.0.0.1 or 10.0.4.0/24.',
      });
  }
  return proxies;
}

async function siteToServe(terminal: Terminal, options: ServeOptions): Promise<Site> {
  if (options.demo) {
    if (!LOOPBACK.test(options.host))
      throw refusal('Q02', 'The demo signs users in with no password, so it is served on loopback only.');
    const { data, database } = terminal.options();
    const { openDemo } = await import('../../demo/open-demo');
    // The environment names a site's real books, so only an option can place the demo.
    return openDemo(
      data || database ? terminal.location() : undefined,
      bookNamed(options.book),
      terminal.clock(),
    );
  }
  const site = await openSite(terminal.location(), terminal.clock());
  if (!site.facts.demo) return site;
  await site.close();
  throw refusal('Q02', 'These are demo books.', {
    remedy: 'Serve them with --demo, or start real books with fundsheet init.',
  });
}

async function serve(terminal: Terminal, options: ServeOptions): Promise<void> {
  const typedPort = options.port ?? terminal.environment.PORT ?? '3000';
  if (!/^\d{1,5}$/.test(typedPort) || Number(typedPort) > 65_535)
    throw refusal('Q02', `"${typedPort}" is not a port.`);
  const tls = await readTls(options);
  const trustedProxies = trustedProxiesOf(options);
  const site = await siteToServe(terminal, options);
  const [{ buildApp }, { BackOffice }, { scheduleCycles }] = await Promise.all([
    import('../../http/app'),
    import('../../http/back-office'),
    import('../../cycle/schedule'),
  ]);
  const built = dirname(realpathSync(process.argv[1] ?? '.'));
  const webRoot = join(built, '..', 'web');
  const backOffice = options.demo
    ? undefined
    : new BackOffice(join(built, 'back-office.js'), {
        location: terminal.location(),
        today: terminal.options().today,
      });
  const app = await buildApp(site, {
    webRoot,
    backOffice,
    metricsToken: terminal.environment.FUNDSHEET_METRICS_TOKEN,
    tls,
    trustedProxies,
    hostNames: [options.host, ...(options.name ?? [])],
    log: options.demo ? undefined : terminal.streams.stderr,
  });
  try {
    await app
      .listen({ port: Number(typedPort), host: options.host })
      .catch((error: NodeJS.ErrnoException) => {
        throw refusal('Q02', `Port ${typedPort} on ${options.host} cannot be used (${error.code}).`, {
          remedy: 'Choose another with --port or PORT.',
        });
      });
    const stopCycles = scheduleCycles(site, (error) =>
      terminal.progress(`The cycle failed: ${String(error)}`),
    );
    const url = `${tls ? 'https' : 'http'}://${options.name?.[0] ?? options.host}:${(app.server.address() as AddressInfo).port}`;
    terminal.show({ url }, `Fundsheet is serving ${options.demo ? 'a demo ' : ''}at ${url}`);
    await Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
    await stopCycles();
  } finally {
    await app.close();
    await backOffice?.close();
    await site.close();
  }
}

export const serveCommands: Commands = (program, terminal) => {
  program
    .command('serve')
    .description('serve the API, the add-in and the workbench, and run the nightly cycle')
    .option('--port <port>', 'by default PORT, or 3000')
    .option('--host <address>', 'the address to listen on', 'localhost')
    .option('--name <host name...>', 'the names that users reach the server by')
    .option(
      '--trust-proxy <address...>',
      'the proxies, by address or range, whose X-Forwarded-For is believed',
    )
    .option('--cert <file>', 'the TLS certificate')
    .option('--key <file>', 'its private key')
    .option('--demo', 'serve a demo department, kept apart from real books')
    .addOption(
      new Option('--book <name>', 'the demo’s rule book')
        .choices(BOOKS.map(({ name }) => name))
        .default(BOOKS[0]?.name),
    )
    .action((options: ServeOptions) => serve(terminal, options));
};
