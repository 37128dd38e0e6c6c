import { rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vite';
import { offlineWorker } from './scripts/offline-build.js';

const outDir = resolve(import.meta.dirname, 'dist/web');
const assetsDir = 'workbench';

/** The add-in is built into the same folder, so only the workbench's own part is emptied. */
const emptyOwnFolder = {
  name: 'empty-own-folder',
  renderStart: () => rmSync(resolve(outDir, assetsDir), { recursive: true, force: true }),
};

/** Univer's word processor hyphenates 75 languages. A grid never does, and the patterns are 6 MB. */
const withoutHyphenation = {
  name: 'without-hyphenation',
  transform: {
    filter: { id: /@univerjs[\\/]engine-render[\\/]/, code: '() => import("./' },
    handler: (code) => ({
      code: code.replace(/^\s*\["[\w-]+"\]: \(\) => import\("\.\/.*$/gm, ''),
      map: null,
    }),
  },
};

export default defineConfig({
  root: resolve(import.meta.dirname, 'taskpane/workbook/grid'),
  base: './',
  publicDir: false,
  plugins: [emptyOwnFolder, withoutHyphenation, offlineWorker],
  build: {
    outDir,
    assetsDir,
    emptyOutDir: false,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 10_000,
    rolldownOptions: {
      onLog: (level, log, report) => log.code === 'MODULE_LEVEL_DIRECTIVE' || report(level, log),
    },
  },
});
