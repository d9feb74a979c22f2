import { expect, test } from 'vitest';
import { localPath } from './local-path';

test('keeps a path on this site', () => {
  expect(localPath('/rounds/a/vote?budget=b')).toBe('/rounds/a/vote?budget=b');
});

test.each([
  'https://example.org/',
  '//example.org',
  '/\\example.org',
  '/\t/example.org',
  '/.//example.org',
  undefined,
])('does not follow %j', (given) => {
  expect(localPath(given)).toBe('/');
});
