import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const eslint = new ESLint();

test.each([
  ['src/engine/market/x.ts', '../../report/csv', true],
  ['src/engine/x.ts', 'node:fs', true],
  ['src/engine/strategy/x.ts', '../backtest/study', true],
  ['src/engine/x.ts', './market/market', true],
  ['src/engine/plan/x.ts', '../strategy', false],
  ['src/engine/index.ts', './research/tune', false],
  ['src/renderer/plan/x.ts', '../../main/log', true],
  ['src/cli/x.ts', 'better-sqlite3', true],
  ['src/worker/x.ts', 'electron', true],
  ['src/renderer/plan/x.ts', '../../engine/errors', false],
  ['src/main/x.ts', '../worker/pool', false],
])('%s importing %s: refused is %s', async (filePath, source, refused) => {
  const [{ messages }] = await eslint.lintText(`import '${source}';\n`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(refused ? ['ballast/import-direction'] : []);
});
