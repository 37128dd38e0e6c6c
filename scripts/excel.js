// Serves the demo over HTTPS where manifest.xml points, and says how to load the add-in into Excel.
// Arguments go on to `fundsheet serve`.
import { spawn } from 'node:child_process';
import { X509Certificate } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readFileSync, rmSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { logErrorMessage, parseNumber } from 'office-addin-cli';
import { generateCertificates } from 'office-addin-dev-certs';
import { OfficeAddinManifest } from 'office-addin-manifest';

const MANIFEST = resolve('manifest.xml');
/** Where Microsoft's tools keep them, so that certificates already trusted for other add-ins are used. */
const FOLDER = join(homedir(), '.office-addin-dev-certs');
const [AUTHORITY, CERTIFICATE, KEY] = ['ca.crt', 'localhost.crt', 'localhost.key'].map((name) =>
  join(FOLDER, name),
);

async function readyCertificates() {
  const files = [AUTHORITY, CERTIFICATE, KEY];
  const current =
    files.every((file) => existsSync(file)) &&
    Date.parse(new X509Certificate(readFileSync(CERTIFICATE)).validTo) > Date.now();
  if (!current) {
    mkdirSync(FOLDER, { recursive: true, mode: 0o700 });
    // The generator writes nothing while an earlier authority's file is there.
    for (const file of files) rmSync(file, { force: true });
    await generateCertificates(AUTHORITY, CERTIFICATE, KEY);
  }
  chmodSync(KEY, 0o600);
}

const instructions = (page) => `
To load the add-in into Excel:

1. Trust the certificate, unless your browser opens ${page} with no warning.
   Stop this server, run \`npx office-addin-dev-certs install\`, and start it again.
   Or add ${AUTHORITY} to your trusted authorities yourself.
2. Give Excel ${MANIFEST}
   On the web: Home, Add-ins, More Add-ins, My Add-ins, Upload My Add-in.
   On a Mac:   copy it into ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef, and restart Excel.
   On Windows: put it in a shared folder, and list that under Trust Center, Trusted Add-in Catalogs.
3. Choose Fundsheet on the Home tab.

docs/excel.md has each step in full. Ctrl+C stops the server.`;

async function serveAddIn() {
  const page = new URL((await OfficeAddinManifest.readManifestFile(MANIFEST)).defaultSettings.sourceLocation);
  const port = parseNumber(page.port || 443, 'The address in manifest.xml has no usable port.');
  await readyCertificates();
  const options = [
    '--demo',
    '--host',
    page.hostname,
    '--port',
    `${port}`,
    '--cert',
    CERTIFICATE,
    '--key',
    KEY,
  ];
  const server = spawn(
    process.execPath,
    ['dist/server/fundsheet.js', 'serve', ...options, ...process.argv.slice(2)],
    {
      stdio: ['ignore', 'pipe', 'inherit'],
    },
  );
  server.stdout.on('data', (output) => process.stdout.write(output));
  // The server's first words say that it is listening.
  server.stdout.once('data', () => console.log(instructions(page)));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => server.kill(signal));
  server.on('exit', (code) => (process.exitCode = code ?? 0));
}

await serveAddIn().catch((error) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
