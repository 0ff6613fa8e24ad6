import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'electron-vite';

/** The notices of the libraries that are bundled in. */
const license = { fileName: 'THIRD-PARTY-LICENSES.txt' };

// The targets are those of Electron 33, the oldest runtime that the app is tested on.
export default defineConfig({
  main: {
    build: {
      target: 'node20',
      license,
      // Every process needs these, and starts sooner with them bundled.
      externalizeDeps: { exclude: ['zod', 'ml-matrix'] },
      rolldownOptions: {
        input: {
          index: 'src/main/index.ts',
          worker: 'src/worker/entry.ts',
          'chore-thread': 'src/main/store/chore-thread.ts',
        },
        output: { format: 'es', chunkFileNames: '[name]-[hash].js' },
      },
    },
  },
  preload: {
    // A sandboxed preload script cannot be an ES module.
    build: { target: 'node20', rolldownOptions: { output: { format: 'cjs' } } },
  },
  renderer: {
    plugins: [vue()],
    build: {
      target: 'chrome130',
      license,
      minify: true,
      chunkSizeWarningLimit: 2000,
      reportCompressedSize: false,
      // Main serves each file, at a few milliseconds apiece, so the first screen should need few.
      rolldownOptions: {
        output: {
          codeSplitting: {
            groups: [{ name: 'shell', tags: ['$initial'] }],
          },
        },
      },
    },
  },
});
