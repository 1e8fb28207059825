import { fileURLToPath } from 'node:url';
import react from '@vitejs/plugin-react';
import { defineConfig, type UserConfig } from 'vite';

const at = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const resolve = { alias: { '#shared': at('shared') } };

const screens: UserConfig = {
  root: at('renderer'),
  resolve,
  plugins: [react()],
  // Nothing is inlined: the content security policy allows no data: fonts.
  build: { outDir: at('dist/renderer'), emptyOutDir: true, assetsInlineLimit: 0, chunkSizeWarningLimit: 2000 },
};

/** Everything is bundled but what must stay a package: the native module, and the PDF libraries with their fonts. */
const node: UserConfig = {
  resolve,
  publicDir: false,
  ssr: { noExternal: true, external: ['better-sqlite3', 'pdfmake', 'electron'] },
  build: {
    ssr: true,
    target: 'node22',
    outDir: at('dist/node'),
    rolldownOptions: {
      input: { main: at('electron/main.ts'), cli: at('electron/cli/cli.ts'), worker: at('electron/jobs/worker.ts') },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
};

const TOOLS: Record<string, string> = { bench: 'bench/bench.ts', simulate: 'tests/simulation/simulate.ts' };

/** Bundled as the product is, so that they run at its speed, but outside what is shipped. */
const tool = (name: string): UserConfig => ({
  ...node,
  ssr: { noExternal: true, external: ['better-sqlite3', 'pdfmake', '@playwright/test'] },
  build: {
    ...node.build,
    outDir: at(`.scratch/${name}-tool`),
    rolldownOptions: { input: { main: at(TOOLS[name] ?? name) } },
  },
});

export default defineConfig(({ mode }) =>
  mode === 'tool' ? tool(process.env.TOOL ?? '') : mode === 'node' ? node : screens,
);
