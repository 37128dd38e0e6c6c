import { writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { generateCustomFunctionsMetadata } from 'custom-functions-metadata';
import { defineConfig } from 'vite';
import { offlineWorker } from './scripts/offline-build.js';

/** Government clouds serve office.js from other addresses. */
const OFFICE_JS =
  process.env.FUNDSHEET_OFFICE_JS || 'https://appsforoffice.microsoft.com/lib/1/hosted/office.js';

const fromRoot = (path) => resolve(import.meta.dirname, path);
const root = fromRoot('taskpane/workbook/excel');

const addIn = {
  name: 'add-in',
  transformIndexHtml: { order: 'pre', handler: (html) => html.replace('%OFFICE_JS%', OFFICE_JS) },
  async generateBundle() {
    const { metadataJson, errors } = await generateCustomFunctionsMetadata(
      fromRoot('functions/functions.ts'),
    );
    if (errors.length > 0) this.error(errors.join('\n'));
    // Left out is the tool's flag that would have Excel pass data types as objects, in place of their values.
    const { functions } = JSON.parse(metadataJson);
    this.emitFile({ type: 'asset', fileName: 'functions.json', source: JSON.stringify({ functions }) });
  },
  /** The server sends these in place of the scripts, and compresses nothing itself. */
  writeBundle({ dir }, bundle) {
    for (const { fileName, code } of Object.values(bundle))
      if (code) writeFileSync(resolve(dir, `${fileName}.gz`), gzipSync(code));
  },
};

export default defineConfig({
  root,
  base: '/excel/',
  plugins: [addIn, offlineWorker],
  build: {
    outDir: fromRoot('dist/web/excel'),
    emptyOutDir: true,
    target: 'es2022',
    reportCompressedSize: false,
    chunkSizeWarningLimit: 1500,
    rolldownOptions: {
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
      input: { fundsheet: `${root}/index.html`, 'signed-in': `${root}/signed-in.html` },
      // The manifest names the script, so its name holds no hash.
      output: { entryFileNames: '[name].js' },
    },
  },
});
