import { existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir, userInfo } from 'node:os';
import { join } from 'node:path';
import { chromium } from '@playwright/test';

const INSTALLED = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  '/usr/bin/google-chrome',
  '/usr/bin/chromium',
];

/** CHROME_PATH, or an installed Chrome or Chromium, or else the one that comes from npm. */
export async function findBrowser() {
  const installed = [chromium.executablePath(), ...INSTALLED].find((path) => existsSync(path));
  if (process.env.CHROME_PATH || installed) return process.env.CHROME_PATH || installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chrome or Chromium: install one, or set CHROME_PATH.');
  }

  const folder = join(tmpdir(), `evenshare-chromium-${userInfo().uid}`);
  if (!existsSync(join(folder, 'chromium'))) await unpackInto(folder);
  // A machine without fonts would draw no text at all.
  if (!existsSync('/etc/fonts/fonts.conf')) process.env.FONTCONFIG_PATH ??= join(folder, 'fonts');
  return join(folder, 'chromium');
}

async function unpackInto(folder) {
  const { TMPDIR } = process.env;
  const draft = mkdtempSync(`${folder}.`);
  process.env.TMPDIR = draft; // The package unpacks into the temporary directory.
  try {
    await (await import('@sparticuz/chromium')).default.executablePath();
  } finally {
    if (TMPDIR) process.env.TMPDIR = TMPDIR;
    else delete process.env.TMPDIR;
  }
  rmSync(folder, { recursive: true, force: true });
  renameSync(draft, folder);
}
