import { defineConfig } from '@playwright/test';

/** One failure of these may be lost data or a breach, so they are never tried again. */
const SAFETY = /crashes|full-disk|safekeeping|security|store-formats/;

export default defineConfig({
  testDir: 'test/journeys',
  // Each journey is a whole app with a process per core, but it spends much of its time waiting.
  workers: 2,
  timeout: 180_000,
  expect: { timeout: 30_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'safety', testMatch: new RegExp(`(${SAFETY.source}).*\\.spec\\.ts$`) },
    // On a busy machine a click can outrun the screen. A pass at the second try is reported as flaky.
    { name: 'screens', testIgnore: SAFETY, retries: process.env.CI ? 1 : 0 },
  ],
});
