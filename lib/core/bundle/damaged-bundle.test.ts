import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { strFromU8, strToU8 } from 'fflate';
import { expect, test } from 'vitest';
import { LIMIT_KEYS } from '@/lib/core/formats/pabulib/types';
import { describeFindings } from '@/lib/entry/cli/verify-report';
import {
  damagedBytes,
  damagedJson,
  damagedText,
  jsonWith,
  runs,
  UNPRINTABLE,
} from '@/test/support/damage';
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

test('an object in place of an option, a limit or a logged figure is named in the findings', () => {
  const problemsWith = (name, path, other) => {
    const text = jsonWith(JSON.parse(strFromU8(FILES.get(name))), path, other);
    return describeFindings(verifyBundle(new Map([...FILES, [name, strToU8(text)]]))).join('\n');
  };
  const inBudget = (...path) =>
    problemsWith('manifest.json', ['settings', 'budgets', 0, ...path], UNPRINTABLE);
  expect(inBudget('options', 'rule')).toContain('{"toString":1} is not a value of rule');
  for (const limit of Object.keys(LIMIT_KEYS)) {
    expect(inBudget('limits', limit)).toContain(`limits.${limit}: `);
  }
  JSON.parse(strFromU8(FILES.get('log.json'))).entries.forEach(({ details }, at) => {
    const odd = { ...JSON.parse(details), ballots: UNPRINTABLE, fingerprint: UNPRINTABLE };
    expect(problemsWith('log.json', ['entries', at, 'details'], JSON.stringify(odd))).toMatch(
      new RegExp(`entry ${at + 1}\\b`, 'i'),
    );
  });
});

test.each([
  ['1e999', 'a number that is too large'],
  ['-1e999', 'a number that is too large'],
  ['['.repeat(20_000) + ']'.repeat(20_000), 'nested more than'],
])('JSON that cannot be hashed gets a verdict (%#)', (value, problem) => {
  const problemsWith = (name, from, to) => {
    const text = strFromU8(FILES.get(name)).replace(from, to);
    return describeFindings(verifyBundle(new Map([...FILES, [name, strToU8(text)]]))).join('\n');
  };
  expect(problemsWith('manifest.json', '"slug"', `"x": ${value}, "slug"`)).toContain(problem);
  expect(problemsWith('result.json', '"spent"', `"x": ${value}, "spent"`)).toContain(problem);
  expect(problemsWith('log.json', /"actor": "[^"]*"/, `"actor": ${value}`)).toContain(problem);
  expect(problemsWith('log.json', '\\"ballots\\":', `\\"x\\":${value},$&`)).toMatch(
    /details of entry \d+ of the log cannot be read/,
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
