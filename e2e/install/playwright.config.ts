// For `npm run test:install`, which names a real installation in INSTALLED_IN.
import { defineConfig } from '@playwright/test';
import base from '../../playwright.config';
import { findBrowser } from '../support/browser';

export default defineConfig({
  ...base,
  testDir: '.',
  testMatch: /\.(spec|slow)\.ts$/,
  fullyParallel: true,
  timeout: 240_000,
  globalSetup: undefined,
  use: { ...base.use, launchOptions: { executablePath: await findBrowser() } },
});
