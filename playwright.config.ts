import { register } from 'node:module';
import { defineConfig } from '@playwright/test';

register('./e2e/support/json-modules.mjs', import.meta.url);

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/global-setup.ts',
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  use: {
    // Workers read this file again, after the global setup has put both in the environment.
    baseURL: process.env.EVENSHARE_URL,
    launchOptions: { executablePath: process.env.CHROME_PATH },
    locale: 'en-GB',
    timezoneId: 'UTC',
    actionTimeout: 15_000,
    navigationTimeout: 20_000,
    screenshot: 'only-on-failure',
  },
});
