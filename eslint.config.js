import { isBuiltin } from 'node:module';
import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import vue from 'eslint-plugin-vue';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point toward the engine: each layer, with the layers that it may use. */
const LAYERS = {
  engine: [],
  import: ['engine'],
  report: ['engine'],
  contract: ['engine', 'import', 'report'],
  worker: ['engine', 'import', 'report', 'contract'],
  main: ['engine', 'import', 'report', 'contract', 'worker'],
  cli: ['engine', 'import', 'report', 'contract', 'worker'],
  preload: ['contract'],
  renderer: ['engine', 'report', 'contract'],
};
/** The engine's rooms. Each may use those before it, and the files that lie loose in the engine. */
const ROOMS = [
  'kernels',
  'series',
  'market',
  'forecast',
  'solver',
  'strategy',
  'backtest',
  'account',
  'plan',
  'risk',
  'research',
];
const WITHOUT_NODE = ['engine', 'contract', 'preload', 'renderer'];

/** The layer of a file under src/. */
const layerOf = (path) => /^src[/\\](\w+)/.exec(relative(import.meta.dirname, path))?.[1];

/** The place of a path's room in the engine: -1 for a loose file, and last for the library's entry. */
function rankOf(path) {
  const [room] = relative(resolve(import.meta.dirname, 'src', 'engine'), path).split(sep);
  return room === 'index.ts' ? ROOMS.length : ROOMS.indexOf(room);
}

function refusal(file, source) {
  const from = layerOf(file);
  if (source.startsWith('.')) {
    const target = resolve(dirname(file), source);
    const to = layerOf(target);
    if (from === 'engine' && to === 'engine' && rankOf(target) > rankOf(file))
      return `${ROOMS[rankOf(file)] ?? 'A loose file'} may not import ${ROOMS[rankOf(target)]}, a later room.`;
    return to && to !== from && !LAYERS[from].includes(to) && `${from} may not import ${to}.`;
  }
  if (/^(node:)?(https?|http2|net|tls|dgram|dns)$/.test(source)) return 'Ballast uses no network.';
  if (isBuiltin(source)) return WITHOUT_NODE.includes(from) && `${from} must run without Node.`;
  if (source === 'better-sqlite3') return from !== 'main' && 'Only main opens SQLite.';
  return source === 'electron' && !['main', 'preload'].includes(from) && `${from} must run without Electron.`;
}

const importDirection = {
  create: (context) => ({
    'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration'(node) {
      const message = node.source?.value && refusal(context.filename, node.source.value);
      if (message) context.report({ node, message });
    },
  }),
};

export default [
  { ignores: ['out', 'dist', '.cache', 'test-results', 'playwright-report'] },
  js.configs.recommended,
  ...typescript.configs.recommended,
  ...vue.configs['flat/essential'],
  {
    languageOptions: { globals: globals.node },
    rules: {
      eqeqeq: ['error', 'smart'],
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_', ignoreRestSiblings: true }],
    },
  },
  {
    files: ['src/**/*.vue'],
    languageOptions: { parserOptions: { parser: typescript.parser } },
    // The type check knows the browser's names, types included.
    rules: { 'no-undef': 'off', 'vue/no-v-html': 'error' },
  },
  {
    files: ['src/**/*.{ts,vue}'],
    plugins: { ballast: { rules: { 'import-direction': importDirection } } },
    rules: {
      'ballast/import-direction': 'error',
      'no-restricted-globals': ['error', 'fetch', 'WebSocket', 'XMLHttpRequest'],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
];
