import { beforeAll, expect, test } from 'vitest';
import { chooseDistrict } from '@/lib/domain/voters/choose-district';
import { manageCodes } from '@/lib/domain/voters/manage-voters';
import { db } from '@/lib/platform/db/client';
import { ballotsIn, logged, paperRound } from '@/test/support/paper';
import { closeAndCount, person, refusalOf, valueOf } from '@/test/support/rounds';
import { castBallots } from './cast-ballot';
import { restoreVoter, strikeVoter } from './strike-ballots';
import { turnoutOf } from './turnout';
import { restoreOnlineBallots, voidOnlineBallots } from './void-online-ballots';

let administrator;
beforeAll(async () => (administrator = await person('administrator')));

async function roundWithStaff(settings) {
  const made = await paperRound(administrator, settings);
  const apply = (step, number, ...more) =>
    manageCodes(administrator, made.round.id, (tx, round) =>
      step(tx, administrator, round, made.idOf(number), ...more),
    );
  return { ...made, apply };
}

test('a struck voter’s ballots are not counted, and a restored one’s are', async () => {
  const { round, idOf, enter, online, apply } = await roundWithStaff();
  valueOf(await online('001', '1'));
  valueOf(await enter('001', { citywide: '2', 'north-side': '4:1' }));
  valueOf(await online('002', '3'));
  expect(refusalOf(await apply(strikeVoter, '001', ' '))).toBe('invalid-input');
  for (const number of ['001', '002', '003']) {
    valueOf(await apply(strikeVoter, number, 'Signed up twice'));
  }
  expect(refusalOf(await apply(strikeVoter, '001', 'Again'))).toBe('conflict');
  expect(await ballotsIn(round)).toEqual([]);
  expect(refusalOf(await online('003', '1'))).toBe('voter-struck');
  expect(refusalOf(await enter('003', { citywide: '1' }))).toBe('voter-struck');
  valueOf(await apply(restoreVoter, '002'));
  expect(refusalOf(await apply(restoreVoter, '002'))).toBe('conflict');

  await closeAndCount(round);
  const where = { budgetId: { in: round.budgets.map(({ id }) => id) } };
  expect(await db().sealedBallot.findMany({ where })).toMatchObject([{ vote: '3' }]);
  expect(await db().participation.findMany({ where })).toMatchObject([{ voterId: idOf('002') }]);
  expect((await turnoutOf(round.id))[0]).toMatchObject({ online: 1, paper: 0 });
  expect(await logged(round, 'round.voting-closed')).toMatchObject([
    { ballots: 1, struckVoters: 2, struckBallots: 2 },
  ]);
  expect(refusalOf(await apply(restoreVoter, '001'))).toBe('wrong-phase');
});

test('no cast that races a strike is counted', async () => {
  const { round, online, apply } = await roundWithStaff();
  const casting = ['001', '002', '003'].map(async (number) => {
    while ((await online(number, '1')).ok);
  });
  for (const number of ['001', '002', '003']) valueOf(await apply(strikeVoter, number, 'Moved'));
  await Promise.all(casting);
  expect(await ballotsIn(round)).toEqual([]);
});

test('a ballot cast in somebody’s name is voided, and whoever cast it stays out', async () => {
  const { round, idOf, online, apply } = await roundWithStaff({ districtChoice: true });
  const [impostor, resident] = ['+48600000001', '+48600000002'];
  const voter = { id: idOf('003'), roundId: round.id };
  const choose = (at) =>
    chooseDistrict({ kind: 'person', voter }, round, round.budgets[at].districtId);
  valueOf(await choose(2));
  valueOf(
    await castBallots(round.slug, { voterId: voter.id, contact: impostor }, [
      { budget: 'citywide', choices: [{ project: '1' }] },
      { budget: 'south-side', choices: [{ project: '7' }] },
    ]),
  );
  expect(refusalOf(await online('003', '2', resident))).toBe('other-contact');

  // A slip is undone, with the district.
  expect(valueOf(await apply(voidOnlineBallots, '003'))).toBe(2);
  expect(await ballotsIn(round)).toEqual([]);
  valueOf(await choose(1));
  expect(valueOf(await apply(restoreOnlineBallots, '003'))).toBe(2);
  expect(await ballotsIn(round)).toEqual(['1', '7']);
  expect(refusalOf(await choose(1))).toBe('not-your-district');

  valueOf(await apply(voidOnlineBallots, '003'));
  expect(refusalOf(await online('003', '1', impostor))).toBe('other-contact');
  valueOf(await online('003', '2', resident));
  valueOf(await choose(1));
  expect(refusalOf(await online('003', '1', impostor))).toBe('other-contact');
  expect(refusalOf(await apply(restoreOnlineBallots, '003'))).toBe('voted-since');
  expect(await ballotsIn(round)).toEqual(['2']);
});
