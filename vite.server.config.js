import { defineConfig } from 'vite';

export default defineConfig({
  publicDir: false,
  // These come as hundreds of small files. Bundled, every command starts sooner.
  ssr: { noExternal: ['kysely', 'zod', 'fastify-type-provider-zod', '@fastify/error', 'decimal.js'] },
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
