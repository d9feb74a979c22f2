import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { sha256Hex } from '@/lib/core/basics/hash';
import { findTracker } from '@/lib/core/bundle/find-tracker';
import { unpackBundle } from '@/lib/core/bundle/unpack-bundle';
import { verifyBundle } from '@/lib/core/bundle/verify-bundle';
import { count } from '@/lib/core/counting';
import { readPabulib } from '@/lib/core/formats/pabulib/read';
import { sealedElection } from '@/lib/domain/ballots/sealed-election';
import { extendDeadline, withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { closeVoting } from '@/lib/domain/lifecycle/close-voting';
import { importRound } from '@/lib/domain/lifecycle/import-round';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { packBundle } from '@/lib/platform/env/pack-bundle';
import { forge, problemsOf, publish } from '@/test/support/bundles';
import { cast, openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { exportSealed } from './export-sealed';
import { lookUpTracker } from './look-up-tracker';
import { makeBundle } from './make-bundle';
import { publishedBallots } from './published-bundle';
import { orderFor } from './store-bundle';

describe('a round with an extension and a withdrawal', () => {
  let round, published, zip, trackers, administrator;

  beforeAll(async () => {
    administrator = await person('administrator');
    await db().city.updateMany({ data: { country: 'Poland' } });
    round = await openRound({
      votingClosesAt: new Date('2090-01-01'),
      budgets: [
        { costs: ['60', '40', '30', '5'], limits: { maxLength: 2 } },
        { name: 'Parks', ballotType: 'cardinal', limits: { maxSumPoints: 10 } },
        { name: 'Nobody votes', ballotType: 'ranked', limits: { rankAll: true } },
      ],
    });
    await db().city.updateMany({ data: { country: '' } });
    trackers = [];
    for (const [at, marks] of ['1,4', '1', '1,3', '2', '2'].entries()) {
      trackers.push(
        valueOf(await cast(round, round.codes[at], marks, { budget: 'citywide' })).tracker,
      );
    }
    valueOf(await cast(round, round.codes[0], '5:3,6:7', { budget: 'parks' }));
    const { id: projectId } = await db().project.findFirst({
      where: { roundId: round.id, publicId: '4' },
    });
    valueOf(await withdrawFromBallot(administrator, { projectId, reason: 'Built already' }));
    const votingClosesAt = new Date('2091-01-01');
    valueOf(
      await extendDeadline(administrator, { roundId: round.id, votingClosesAt, reason: 'Storm' }),
    );
    ({ published, zip } = await publish(round, administrator));
  });

  const forged = (edits) => forge(zip, edits);
  const replace = (from, to) => (text) => text.replace(from, to);

  test('verifies, with either count, and shows its amendments', () => {
    const pins = { fingerprint: round.fingerprint };
    expect(verifyBundle(zip, pins)).toMatchObject({
      verified: true,
      round: {
        amendments: [
          { kind: 'project-withdrawn', project: '4', reason: 'Built already' },
          {
            kind: 'deadline-extended',
            votingClosesAt: '2091-01-01T00:00:00.000Z',
            reason: 'Storm',
          },
        ],
      },
      budgets: [
        { recount: { ballots: 5, funded: ['1', '2'], spent: '100.00' } },
        { recount: { ballots: 1 } },
        { recount: { ballots: 0 } },
      ],
    });
    expect(verifyBundle(zip, { ...pins, reference: true }).verified).toBe(true);
  });

  test('gives the same bytes when it is made again, in any time zone', async () => {
    const order = await orderFor(db(), published);
    const budgets = order.budgets.map(sealedElection);
    process.env.TZ = 'Pacific/Kiritimati';
    expect(sha256Hex(await packBundle(makeBundle(order.round, budgets)))).toBe(sha256Hex(zip));
    delete process.env.TZ;
  });

  test('has Pabulib files that count alike on their own, and nothing about people', async () => {
    const file = readPabulib(await publishedBallots(published, 'citywide'), { voterIds: true });
    expect(file.warnings).toEqual([]);
    expect(file.voterIds).toEqual(trackers.toSorted());
    expect(file.meta).toMatchObject({
      country: 'Poland',
      rule: 'equalshares/add1',
      max_length: '2',
      num_projects: '3',
    });
    expect(file.meta.date_end).toMatch(/^\d\d\.\d\d\.\d{4}$/);
    expect(count(file.election).funded).toEqual(['1', '2']);
    expect(await publishedBallots(published, 'manifest.json')).toBeUndefined();

    const everything = Object.values(unzipSync(zip))
      .map((bytes) => strFromU8(bytes))
      .join();
    const voters = await db().voter.findMany({ where: { roundId: round.id } });
    for (const secret of [
      administrator.user.email,
      ...round.codes,
      ...voters.map(({ id }) => id),
    ]) {
      expect(everything).not.toContain(secret);
    }
  });

  test('lets a voter find their ballot, in the bundle and on the server alike', async () => {
    const found = findTracker(unpackBundle(zip), trackers[0]);
    expect(found).toMatchObject({ choices: [{ name: 'Costs 60' }], withdrawn: ['Costs 5'] });
    expect(valueOf(await lookUpTracker(round.slug, trackers[0]))).toEqual(found);
    expect(findTracker(unpackBundle(zip), '0'.repeat(32))).toBeNull();
    expect(valueOf(await lookUpTracker(round.slug, '0'.repeat(32)))).toBeNull();
  });

  test('names what was forged, although the hashes and the signature were made afresh', () => {
    const [, second, , fourth] = trackers;
    const stranger = 'f'.repeat(32);
    const cases = [
      ['citywide.pb', replace(`${second};1`, `${second};3`), `Ballot ${second} was changed`],
      ['citywide.pb', (text) => `${text}${stranger};1\n`, `Ballot ${stranger} was added`],
      ['citywide.pb', (text) => `${text}${second};1\n`, `Ballot ${second} was added`],
      ['citywide.pb', replace(`${fourth};2\n`, ''), `Ballot ${fourth} was removed`],
      ['citywide.pb', replace(`${second};1`, `${second};1,2,3`), 'more than the limits allow'],
      ['parks.pb', replace(';3,7', ';7,3'), /Parks: Ballot \w+ was changed/],
      ['citywide.pb', replace('\n3;30.00', '\n3;31.00'), 'cost of project 3 was changed'],
      ['citywide.pb', replace('budget;100', 'budget;900'), 'gives budget as 900'],
      ['citywide.pb', replace('equalshares/add1', 'greedy'), 'gives rule as greedy'],
      ['citywide.pb', replace('Costs 30', 'Costs 60'), 'Project 3 has one name'],
      ['citywide.pb', replace(/\n3;30.*/, ''), 'citywide.pb cannot be read. Line'],
      ['manifest.json', replace('"30.00"', '"29.00"'), 'cost of project 3 was changed'],
      ['manifest.json', replace('"add1u"', '"none"'), 'option “completion” was changed'],
      ['manifest.json', replace(/"mes"/g, '"lottery"'), 'cannot be counted with these settings'],
      ['manifest.json', replace('Storm', 'Whim'), 'changes during the vote are not'],
      ['manifest.json', replace('"budgets"', '"buckets"'), 'manifest.json cannot be read'],
      [
        'result.json',
        replace(/"funded": \[\s*"1"/, '"funded": ["3"'),
        'funds project 3, but counting again does not',
      ],
      ['result.json', replace(/"price": "\d+/, '"price": "7'), 'Step 1 of the result'],
      ['result.json', replace('"spent": "100.00"', '"spent": "99.00"'), 'gives “spent” as 99.00'],
      ['result.json', replace('"format": 1', '"format": 3'), 'Try a newer Evenshare'],
      ['log.json', replace('codes.issued', 'codes.revoked'), 'log was changed at entry 3'],
    ];
    for (const [file, edit, problem] of cases)
      expect(problemsOf(forged({ [file]: edit }))).toMatch(problem);

    // Two voters' ballots change hands, so that no tally moves, and their checks are mended too.
    const fnv1a = (hash, byte) => BigInt.asUintN(32, (hash ^ BigInt(byte)) * 16777619n);
    const checkOf = (line) =>
      [...strToU8(line)].reduce(fnv1a, 2166136261n).toString(16).padStart(8, '0');
    const swapped = (cell) => (text) =>
      text
        .replace(`${second};${cell(second, 1)}`, `${second};${cell(second, 2)}`)
        .replace(`${fourth};${cell(fourth, 2)}`, `${fourth};${cell(fourth, 1)}`);
    const careful = forged({
      'citywide.pb': swapped((_, vote) => vote),
      'citywide.checks.txt': swapped((tracker, vote) => checkOf(`${tracker};${vote};`)),
    });
    expect(problemsOf(careful)).toBe(
      'Citywide: The ballots are not those that the log says were counted.',
    );
  });

  test('tells the city’s signature from a forger’s once the key or the fingerprint is pinned', () => {
    const { publicKey } = JSON.parse(round.frozenSettings);
    expect(problemsOf(zip, { publicKey })).toBe('');
    expect(problemsOf(forged({}), { publicKey })).toContain(`not with ${publicKey}`);
    expect(problemsOf(forged({}), { fingerprint: round.fingerprint })).toContain(
      `not with ${publicKey}`,
    );
    expect(problemsOf(zip, { fingerprint: '0'.repeat(64) })).toContain('have the fingerprint');
  });

  test('names damage, and forgives being packed again inside a folder', () => {
    const files = unzipSync(zip);
    const withByte = (name) => zipSync({ ...files, [name]: Uint8Array.of(...files[name], 10) });
    const { 'parks.pb': _, ...withoutParks } = files;
    expect(problemsOf(withByte('parks.pb'))).toContain('parks.pb was changed');
    expect(problemsOf(withByte('manifest.json'))).toContain('signature does not fit');
    expect(problemsOf(zipSync(withoutParks))).toContain('parks.pb is missing');
    expect(problemsOf(zipSync({ ...files, 'more.pb': strToU8('') }))).toContain(
      'more.pb is not in',
    );
    expect(problemsOf(zip.subarray(0, 500))).toContain('not a ZIP file');
    expect(problemsOf(zipSync({ audit: { ...files, '.DS_Store': strToU8('') } }))).toBe('');
  });
});

test('trackers published apart say that a ballot counted, and not what it held', async () => {
  const round = await openRound({ voters: 12, separateTrackers: true });
  const trackers = [];
  for (const [at, code] of round.codes.entries()) {
    trackers.push(valueOf(await cast(round, code, String(3 - (at % 3)))).tracker);
  }
  const { zip } = await publish(round);
  const files = unpackBundle(zip);
  expect(problemsOf(zip)).toBe('');
  expect(strFromU8(files.get('citywide.trackers.txt'))).toBe(`${trackers.toSorted().join('\n')}\n`);
  const votes = [...'111122223333'].map((vote, at) => `${at + 1};${vote}\n`);
  expect(strFromU8(files.get('citywide.pb')).split('voter_id;vote\n')[1]).toBe(votes.join(''));
  const found = { budget: 'Citywide', ranked: false, withdrawn: [] };
  expect(findTracker(files, trackers[0])).toEqual(found);
  expect(valueOf(await lookUpTracker(round.slug, trackers[0]))).toEqual(found);

  const shortened = new Map(files).set(
    'citywide.trackers.txt',
    files.get('citywide.trackers.txt').slice(33),
  );
  expect(problemsOf(shortened)).toContain('The trackers are not those');
});

test('awkward ids, names, amounts and points survive the way through a bundle', async () => {
  const file = readPabulib(
    [
      'META\nkey;value\nbudget;1234.567\nvote_type;scoring\nmax_length;1',
      'PROJECTS\nproject_id;cost;name;category',
      `=1;1.234;"=SUM(A1); ""Łódź""\nVOTES";"a,b"\n"x;y";0.5;'+apostrophe;\n-3;0;;\nżółć 7;1000;PROJECTS;`,
      'VOTES\nvoter_id;vote;points',
      '1;"=1,x;y";0.000001,0\n2;;\n3;-3,żółć 7;2.5,1000000\n4;-3;1\n',
    ].join('\n'),
  );
  const round = valueOf(
    await importRound(COMMAND_LINE, { files: [{ file, options: {} }], slug: 'awkward' }),
  );
  const { zip } = await publish(round);
  expect(problemsOf(zip)).toBe('');
  expect(verifyBundle(zip).budgets).toMatchObject([{ imported: 4, recount: { ballots: 4 } }]);
});

test('ballots that have no result can be taken out after the close, and the log says so', async () => {
  const round = await openRound();
  const { tracker } = valueOf(await cast(round, round.codes[0], '1,3'));
  expect(refusalOf(await exportSealed(COMMAND_LINE, round.id))).toBe('wrong-phase');
  valueOf(await closeVoting(COMMAND_LINE, round.id));
  expect(valueOf(await exportSealed(COMMAND_LINE, round.id))).toContain(`\n${tracker};1,3\n`);
  expect(await db().logEntry.count({ where: { action: 'ballots.exported' } })).toBe(1);
});
