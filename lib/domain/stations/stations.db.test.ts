import { expect, test } from 'vitest';
import { beginSession, resumeSession } from '@/lib/domain/accounts/sessions';
import { encodeSubject } from '@/lib/domain/accounts/subject';
import { voterKeyOf } from '@/lib/domain/ballots/ballot-style';
import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { submitMarks } from '@/lib/domain/ballots/submit-marks';
import { reclaimVoter } from '@/lib/domain/identity/put-right';
import { openVoting } from '@/lib/domain/lifecycle/open-voting';
import { db } from '@/lib/platform/db/client';
import { sql } from '@/test/support/databases';
import { roundWithRoll } from '@/test/support/identity';
import { ballotsIn } from '@/test/support/paper';
import {
  closeAndCount,
  draftRound,
  openRound,
  person,
  refusalOf,
  valueOf,
} from '@/test/support/rounds';
import { handOver, startAtStation } from './hand-over';
import { clearStation, closeStation, listStations, openStation } from './stations';

async function hall(settings = {}) {
  const round = await roundWithRoll(
    'id;name;email;date of birth\n1;Ada;ada@example.org;\n2;Ben;;2016-05-05',
    {
      identification: { stations: true },
      budgets: [{ name: 'Parks' }, { name: 'Roads' }],
      ...settings,
    },
  );
  const [ada, ben] = await db().voter.findMany({
    where: { roundId: round.id },
    orderBy: { name: 'asc' },
  });
  const clerk = await person('clerk');
  const token = valueOf(await openStation(clerk, round.id));
  const [{ id: stationId }] = await listStations(round.id);
  return {
    ...{ round, ada, ben, clerk, token },
    place: { roundId: round.id, stationId },
    admit: (voter, actor = clerk) => handOver(actor, round, { voterId: voter.id, stationId }),
    start: async () => beginSession(encodeSubject(valueOf(await startAtStation(token)))),
  };
}

const nameAt = async (session) => (await resumeSession(session)).station?.voterName;

test('a station lets in one voter, once, and only after a clerk has handed it over', async () => {
  const { round, ada, ben, token, admit } = await hall();
  expect(refusalOf(await startAtStation(token))).toBe('station-not-handed-over');
  expect(refusalOf(await admit(ada, await person('reviewer')))).toBe('forbidden');
  const elsewhere = await openRound();
  expect(refusalOf(await openStation(await person('clerk'), elsewhere.id))).toBe('not-found');
  const stranger = await db().voter.findFirst({ where: { roundId: elsewhere.id } });
  expect(refusalOf(await admit(stranger))).toBe('not-found');

  const both = await Promise.all([admit(ada), admit(ben)]);
  expect(both.map(refusalOf).sort()).toEqual(['accepted', 'station-busy']);
  expect(refusalOf(await startAtStation(''))).toBe('station-not-handed-over');
  const starts = await Promise.all([startAtStation(token), startAtStation(token)]);
  expect(starts.filter(({ ok }) => ok)).toHaveLength(1);

  valueOf(await admit(ben));
  await sql(`UPDATE "Station" SET "handedAt" = "handedAt" - interval '5 minutes'`);
  expect(refusalOf(await startAtStation(token))).toBe('station-not-handed-over');
  valueOf(await admit(ben));
  await closeAndCount(round);
  expect(refusalOf(await startAtStation(token))).toBe('voting-not-open');
});

test('a visit ends when idle, when the clerk says so, and with the station', async () => {
  const { ada, ben, clerk, place, admit, start } = await hall();
  for (const end of [
    () => sql(`UPDATE "TimedSession" SET "idleAt" = "idleAt" - interval '10 minutes 1 second'`),
    () => clearStation(clerk, place),
    () => closeStation(clerk, place),
  ]) {
    valueOf(await admit(ada));
    const session = await start();
    expect(await nameAt(session)).toBe('Ada');
    expect(refusalOf(await admit(ben))).toBe('station-busy');
    await end();
    expect(await nameAt(session)).toBeUndefined();
  }
});

test('a station replaces no ballot, and no row of it or of the log names the voter', async () => {
  const { round, ada, clerk, place, admit, start } = await hall();
  const choices = [{ project: '1' }];
  const { tracker } = valueOf(
    await castBallot(round.slug, { voterId: ada.id }, { budget: 'parks', choices }),
  );
  const stored = async () =>
    JSON.stringify(
      await sql(`SELECT s::text || encode(coalesce("nextVoter", ''), 'escape') FROM "Station" s
        UNION ALL SELECT t::text FROM "TimedSession" t
        UNION ALL SELECT details::text FROM "LogEntry" WHERE action LIKE 'station.%'`),
    );
  valueOf(await admit(ada));
  expect(await stored()).not.toContain(ada.id);
  const visitor = await resumeSession(await start());
  expect(await stored()).not.toContain(ada.id);

  const form = { round: round.slug, voterKey: voterKeyOf(ada.id), intent: 'cast' };
  const vote = (budget, project) =>
    submitMarks(visitor, { ...form, budget: [budget], [`mark:${project}`]: 'on' });
  expect(refusalOf(await vote('parks', '2'))).toBe('no-ballot-left');
  valueOf(await vote('roads', '4'));
  expect(await sql(`SELECT vote FROM standing_ballots WHERE tracker = '${tracker}'`)).toEqual([
    { vote: '1' },
  ]);
  valueOf(await clearStation(clerk, place));
  expect(refusalOf(await admit(ada))).toBe('no-ballot-left');

  expect(valueOf(await reclaimVoter(clerk, { roundId: round.id, voterId: ada.id }))).toBe(2);
  valueOf(await admit(ada));
  const own = await resumeSession(await start());
  valueOf(await submitMarks(own, { ...form, budget: ['parks'], 'mark:3': 'on' }));
  expect(await ballotsIn(round)).toEqual(['3']);
});

test('a station is not for somebody too young, nor for a round that takes any address', async () => {
  const ages = { on: '2026-01-01', min: 16 };
  const { ben, admit } = await hall({ identification: { stations: true, ages } });
  expect(refusalOf(await admit(ben))).toBe('outside-age-range');
  const open = await draftRound({ emailVoting: 'open', identification: { stations: true } });
  expect(refusalOf(await openVoting(await person('administrator'), open.id))).toBe(
    'any-address-with-identity',
  );
});
