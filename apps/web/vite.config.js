import { defineConfig } from 'vite';
import { precompress } from './precompress.js';

export default defineConfig({
  root: import.meta.dirname,
  logLevel: 'warn',
  // The ledger's verifier runs here as it is, on a twin of its one file that needs Node.
  resolve: {
    alias: [
      { find: /^.*\/node-crypto\.js$/, replacement: `${import.meta.dirname}/src/audit/verifier/browser-crypto.ts` },
    ],
  },
  plugins: [precompress],
  worker: { format: 'es' },
  build: {
    outDir: '../../dist/web',
    emptyOutDir: true,
    // The content policy allows no data: addresses for fonts.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1500,
    license: { fileName: 'assets/licenses.md' },
    rolldownOptions: {
      // "use client" means nothing outside a server-rendered app.
      checks: { moduleLevelDirective: false },
      // The libs are pure, so a page that formats a ratio need not load every clause.
      treeshake: { moduleSideEffects: [{ test: /[\\/]dist[\\/]libs[\\/]/, sideEffects: false }] },
    },
  },
});
