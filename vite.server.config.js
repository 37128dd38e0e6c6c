import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/server',
    rolldownOptions: {
      input: { fundsheet: 'server/cli/main.ts', 'back-office': 'server/http/back-office-thread.ts' },
      output: { banner: (chunk) => (chunk.name === 'fundsheet' ? '#!/usr/bin/env node' : '') },
    },
  },
});
