// A program written against a release has to keep working. The fixtures are what the functions of
// support/public-interfaces.ts list for that release's sources: never edit them; add a folder.
// The values that `evenshare/counting` exports are held by lib/core/counting/index.test.ts.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { COMMANDS } from '@/lib/entry/cli/commands';
import { describeVerified } from '@/lib/entry/cli/verify-report';
import { openApiDocument } from '@/lib/web/api/openapi';
import { apiLines, commandLines, routeLines, typeLines } from './support/public-interfaces';

const RELEASES = ['0.1.0'];

const PRESENT = {
  commands: () => commandLines(COMMANDS),
  routes: () => routeLines('app'),
  api: () => apiLines(openApiDocument('http://localhost')),
  'counting-types': () => typeLines('lib/core/counting/index.ts'),
};

describe.each(RELEASES)('release %s', (release) => {
  test.each(Object.keys(PRESENT))('has lost none of its %s', (part) => {
    const released = readFileSync(`test/fixtures/interfaces-${release}/${part}.txt`, 'utf8');
    const present = new Set(PRESENT[part]());
    const lines = released.trim().split(/\r?\n/);
    expect(lines.filter((line) => !present.has(line))).toEqual([]);
  });
});

test('verify sums up a committee in the words of release 0.1.0', () => {
  const verification = verifyBundle(readFileSync('test/fixtures/format-1-committee/audit.zip'));
  expect(describeVerified(verification)).toMatch(/: 3 ballots, 2 projects funded for 2.00 seats$/m);
});
