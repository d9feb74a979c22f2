import { expect, onTestFinished, test, vi } from 'vitest';
import { checkGivenSettings } from './config';

test('the public address is an origin, as nothing can be served under a path', () => {
  onTestFinished(vi.unstubAllEnvs);
  const check = (url) => () => vi.stubEnv('EVENSHARE_URL', url) && checkGivenSettings();
  for (const url of ['', 'https://example.org', 'https://example.org/', 'http://[::1]:8080']) {
    expect(check(url)).not.toThrow();
  }
  for (const url of ['example.org', 'https://example.org/vote', 'https://me:pw@example.org']) {
    expect(check(url)).toThrow(/^EVENSHARE_URL must/);
  }
});
