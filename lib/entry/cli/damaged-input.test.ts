import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Command, CommanderError, InvalidArgumentError } from 'commander';
import fc from 'fast-check';
import { afterAll, expect, test, vi } from 'vitest';
import { readOptions } from '@/components/count/read-options';
import { count, CountError } from '@/lib/core/counting';
import { Cake } from '@/lib/core/counting/cake';
import { checkPrepared } from '@/lib/core/counting/checks';
import { prepareElection } from '@/lib/core/counting/prepared-election';
import { FileError, readPabulib } from '@/lib/core/formats/pabulib/read';
import {
  damagedJson,
  damagedText,
  jsonWith,
  pathsIn,
  runs,
  unlessRefused,
  UNPRINTABLE,
} from '@/test/support/damage';
import { readCakeFile } from './cake-file';
import { addCountFlags, countOptionsFrom } from './count-flags';
import { parseInstant } from './extend';
import { readResultFile } from './result-file';

const FILE = readPabulib(
  `META\nkey;value\nbudget;40\nvote_type;approval\nPROJECTS\nproject_id;cost;category
a;20;parks\nb;15;parks\nc;10;\nVOTES\nvoter_id;vote\nv1;a,b\nv2;a,c\nv3;b,c\n`,
  { voterIds: true },
);
// Any other kind, such as a TypeError, is a fault and not a refusal.
const REFUSALS = [Error, FileError, CountError, CommanderError, InvalidArgumentError];

const folder = mkdtempSync(join(tmpdir(), 'evenshare-damaged-'));
afterAll(() => rmSync(folder, { recursive: true }));
function saved(text) {
  writeFileSync(join(folder, 'file'), text);
  return join(folder, 'file');
}

/** Every case is refused or passes `check`, and some of each kind occur. */
function refusedOrSound(cases, work, check) {
  const outcomes = new Set();
  fc.assert(
    fc.property(cases, (given) => {
      const value = unlessRefused(REFUSALS, () => work(given));
      outcomes.add(value === undefined);
      if (value !== undefined) check(value, given);
    }),
    runs(200),
  );
  expect(outcomes.size).toBe(2);
}
const withinBudget = ({ spent }) => expect(Number(spent)).toBeLessThanOrEqual(40);

test('counting options, as flags or from the form, are refused or count within the budget', () => {
  const cases = fc.oneof(
    ...[
      ['--increment', 'increment', '0.5'],
      ['--ties', 'ties', 'cheapest,listed'],
      ['--min-support', 'minSupport', '2'],
      ['--min-score', 'minScore', '2'],
      ['--cap', 'categoryCaps', 'parks=20'],
      ['--exclusive', 'exclusiveGroups', 'a,b'],
      ['--substitutes', 'substituteGroups', 'a,b:1,1/4'],
      ['--divisible', 'divisible', 'a'],
      ['--seats', 'seats', '2'],
    ].map(([flag, field, text]) => damagedText(text).map((typed) => ({ flag, field, typed }))),
  );
  const fromFlag = ({ flag, typed }) => {
    const command = addCountFlags(new Command())
      .exitOverride()
      .configureOutput({ writeErr() {} });
    return countOptionsFrom(command.parse([flag, typed], { from: 'user' }).opts(), FILE);
  };
  const fromForm = ({ field, typed }) => {
    const form = new FormData();
    form.set(field, typed);
    return readOptions(form);
  };
  for (const read of [fromFlag, fromForm]) {
    refusedOrSound(cases, (given) => count(FILE.election, read(given)), withinBudget);
  }
});

test('a damaged cake file is refused or counts within the budget', () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const parts = 'voter_id;project_id;from;to\nv1;a;0;10\nv2;a;5,5;20\nv3;B;0;15\n';
  expect(readCakeFile(saved(parts), FILE)[2]).toEqual({
    ballot: 2,
    project: 'b',
    from: '0',
    to: '15',
  });
  refusedOrSound(
    damagedText(parts),
    (text) => new Cake(FILE.election, readCakeFile(saved(text), FILE), {}).count(),
    withinBudget,
  );
});

test('a damaged result file is refused or checked', () => {
  refusedOrSound(
    damagedJson(JSON.parse(JSON.stringify(count(FILE.election)))),
    (text) => {
      const result = readResultFile(saved(text));
      const prepared = prepareElection(FILE.election, result.options);
      return checkPrepared(prepared, { ...result, options: prepared.options });
    },
    ({ budget }) => expect(budget.spent).toMatch(/^\d+\.\d\d$/),
  );
});

test('an object in place of any option of a result file is refused, and shown', () => {
  const options = {
    ...count(FILE.election).options,
    minScore: '1',
    categoryCaps: [{ category: 'parks', cap: '20' }],
    exclusiveGroups: [['a', 'b']],
    substituteGroups: [{ projects: ['b', 'c'], factors: ['1', '0'] }],
    seats: 2,
  };
  const result = { ...count(FILE.election), options };
  const refusalAt = (path) => () => {
    const text = jsonWith(result, ['options', ...path], UNPRINTABLE);
    prepareElection(FILE.election, readResultFile(saved(text)).options);
  };
  for (const path of pathsIn(options)) expect(refusalAt(path), String(path)).toThrow(CountError);
  expect(refusalAt(['seats'])).toThrow('above 0, not {"toString":1}.');
});

test("a file's own caps and threshold are refused or are the amounts that it states", () => {
  const withMeta = (key, text) => ({ ...FILE, meta: { categories: 'parks, roads', [key]: text } });
  const capsOf = (text) =>
    countOptionsFrom({ fileCaps: true }, withMeta('budget_per_category', text));
  const thresholdOf = (text) =>
    countOptionsFrom({ fileThreshold: true }, withMeta('min_project_score_threshold', text));
  const digitsOf = (text) => text.replace(/e.*|[^1-9]/g, '');
  expect(capsOf('19.50, 7').categoryCaps).toEqual([{ category: 'parks', cap: '19.5' }]);

  refusedOrSound(damagedText('19.50, 7'), capsOf, (options, text) => {
    const [{ cap }] = options.categoryCaps;
    expect(digitsOf(cap)).toBe(digitsOf(text.split(',')[0]));
    const costs = count(FILE.election, options).funded.map((id) => ({ a: 20, b: 15, c: 0 })[id]);
    expect(costs.reduce((sum, cost) => sum + cost, 0)).toBeLessThanOrEqual(Number(cap));
  });
  refusedOrSound(damagedText('1.5'), thresholdOf, (options, text) => {
    expect(digitsOf(options.minScore)).toBe(digitsOf(text));
    // Each project has two votes.
    expect(count(FILE.election, options).funded.length > 0).toBe(Number(options.minScore) <= 2);
  });
});

test('a damaged time is refused or means what it says', () => {
  refusedOrSound(
    damagedText('2027-02-28T12:00Z', fc.constantFrom('', '0', '29', '31', '13', '60', '9')),
    parseInstant,
    (moment, typed) => expect(moment.toISOString().slice(0, 16)).toBe(typed.slice(0, 16)),
  );
});
