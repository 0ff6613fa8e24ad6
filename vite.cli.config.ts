import { defineConfig } from 'vite';
import packageJson from './package.json' with { type: 'json' };

const AT_START = ['commander', 'ml-matrix', 'zod'];

/** The command line, its worker thread and the library, for plain Node 20. */
export default defineConfig({
  logLevel: 'warn',
  // An install brings only the dependencies, so all else is bundled. So are those that each start would wait for.
  ssr: {
    noExternal: true,
    external: Object.keys(packageJson.dependencies).filter((name) => !AT_START.includes(name)),
  },
  build: {
    ssr: true,
    target: 'node20',
    license: { fileName: 'THIRD-PARTY-LICENSES.txt' },
    outDir: 'out/node',
    rolldownOptions: {
      input: { cli: 'src/cli/main.ts', worker: 'src/worker/entry.ts', engine: 'src/engine/index.ts' },
      output: { chunkFileNames: '[name]-[hash].js' },
    },
  },
});
