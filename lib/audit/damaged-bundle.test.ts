import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { describeFindings } from '@/lib/cli/verify-report';
import { damagedBytes, damagedJson, damagedText, runs } from '@/test/support/damage';
import { unpackBundle } from './unpack-bundle';
import { verifyBundle } from './verify-bundle';

const ZIP = readFileSync('test/fixtures/format-1/audit.zip');
const FILES = unpackBundle(ZIP);

test('a bundle with any one file changed gives findings in words, and never a fault', () => {
  const changes = [...FILES]
    .filter(([name]) => !name.endsWith('.sig'))
    .map(([name, bytes]) => {
      const text = strFromU8(bytes);
      const isJson = name.endsWith('.json');
      const damaged = isJson ? damagedJson(JSON.parse(text)) : damagedText(text);
      const arbitrary = damaged.filter((other) => other !== text).map((other) => [name, other]);
      return { arbitrary, weight: isJson ? 8 : 1 };
    });
  fc.assert(
    fc.property(fc.oneof(...changes), ([name, text]) => {
      const report = verifyBundle(new Map([...FILES, [name, strToU8(text)]]));
      expect(report.verified).toBe(false);
      expect(describeFindings(report)).not.toEqual([]);
    }),
    runs(80),
  );
});

test('a damaged ZIP file verifies only if every file in it is whole', () => {
  fc.assert(
    fc.property(damagedBytes(ZIP), (zip) => {
      const report = verifyBundle(zip);
      if (report.verified) expect(unpackBundle(zip)).toEqual(FILES);
      else expect(describeFindings(report)).not.toEqual([]);
    }),
    runs(60),
  );
});
