import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/server',
    rolldownOptions: {
      input: { fundsheet: 'server/cli/main.ts' },
      output: { banner: (chunk) => (chunk.name === 'fundsheet' ? '#!/usr/bin/env node' : '') },
    },
  },
});
