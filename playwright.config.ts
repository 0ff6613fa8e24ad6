import { defineConfig } from '@playwright/test';

export default defineConfig({
  testDir: 'test/journeys',
  // Each journey is a whole app with a process per core, but it spends much of its time waiting.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
});
