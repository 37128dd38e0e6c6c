// A Vite plug-in that writes `offline.js`, the service worker, beside a host's page.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';

export const offlineWorker = {
  name: 'offline-worker',
  writeBundle({ dir }, bundle) {
    const files = Object.keys(bundle).sort();
    const hash = createHash('sha256');
    for (const file of files) hash.update(readFileSync(resolve(dir, file)));
    const worker = readFileSync(
      resolve(import.meta.dirname, '../taskpane/workbook/offline-worker.js'),
      'utf8',
    );
    const facts = `const BUILD = '${hash.digest('hex').slice(0, 16)}';\nconst FILES = ${JSON.stringify(files)};\n`;
    writeFileSync(resolve(dir, 'offline.js'), facts + worker);
  },
};
