import { beforeAll, expect, test, vi } from 'vitest';
import { readTable } from '@/lib/core/formats/sheet/read';
import { writeXlsx } from '@/lib/core/formats/sheet/write-xlsx';
import { turnoutOf } from '@/lib/domain/ballots/turnout';
import { changeReading } from '@/lib/domain/imports/change-reading';
import { db } from '@/lib/platform/db/client';
import { problemsIn, upload } from '@/test/support/imports';
import { ballotsIn, paperRound } from '@/test/support/paper';
import { closeAndCount, person, refusalOf, valueOf } from '@/test/support/rounds';
import { confirmBatch } from './confirm-batch';
import { loadPaperVoting } from './paper-voting';
import { planBatch } from './plan-batch';
import { typedBallotReader } from './typed-ballot';

vi.mock('@/lib/core/formats/sheet/read', { spy: true });

let clerk, second;
beforeAll(async () => ([clerk, second] = [await person('clerk'), await person('administrator')]));

test('a ballot is typed in whichever way is quickest', () => {
  const projects = ['3', '07', 'B 1', 'x:2'].map((id) => ({ id }));
  const read = typedBallotReader({ projects, withdrawn: [] });
  const ids = (typed) => read(typed).map(({ project }) => project);
  expect(ids(' 07  3, b 1,x:2;7')).toEqual(['07', '3', 'B 1', 'x:2', '7']);
  expect(ids('Blank')).toEqual([]);
  expect(read('3 : 5 07*2,B 1=1').map(({ points }) => points)).toEqual([5, 2, 1]);
});

test('a keyed ballot counts in place of the online one, all of a voter’s papers or none', async () => {
  const { round, enter, online } = await paperRound(second);
  valueOf(await online('001', '1'));
  expect(refusalOf(await enter('001', { citywide: '2' }, await person('reviewer')))).toBe(
    'forbidden',
  );
  expect(refusalOf(await enter('001', { citywide: ' , ' }))).toBe('paper-ballot-empty');
  expect(refusalOf(await enter('001', { citywide: '2', 'south-side': '7' }))).toBe(
    'not-your-district',
  );
  const tooMany = await enter('001', { citywide: '2', 'north-side': '4:9 5:2' });
  expect(tooMany.error.fields['vote.north-side'].values.reason).toContain('no more than 10 points');
  expect(await ballotsIn(round)).toEqual(['1']);

  valueOf(await enter('001', { citywide: '3 2', 'north-side': '5:2 4:8' }));
  valueOf(await enter('002', { citywide: 'blank', 'south-side': '9 7' }));
  expect(refusalOf(await online('001', '1'))).toBe('paper-ballot-final');
  expect(refusalOf(await enter('001', { citywide: '1' }))).toBe('paper-ballot-final');
  expect(await ballotsIn(round)).toEqual(['', '2,3', '4,5:8,2', '9,7']);
  expect((await turnoutOf(round.id))[0]).toMatchObject({ online: 0, paper: 2 });
});

test('where voters choose their district, a paper chooses it once', async () => {
  const { round, enter } = await paperRound(second, { districtChoice: true });
  const both = { 'north-side': '4:1', 'south-side': '7' };
  expect(refusalOf(await enter('003', both))).toBe('not-your-district');
  valueOf(await enter('003', { 'south-side': '7' }));
  expect(refusalOf(await enter('003', { 'north-side': '4:1' }))).toBe('not-your-district');
  expect(await ballotsIn(round)).toEqual(['7']);
});

test('a batch counts once a second person confirms it, and repeating it adds nothing', async () => {
  const { round, online } = await paperRound(second);
  valueOf(await online('002', '1'));
  const file = `Voter;Budget;Vote;Points\n001;North;4,6;7,3\n002;;2 3\n${round.codes[0]};Citywide;blank`;
  const [id, repeat] = [
    await upload(clerk, round, 'paper', file),
    await upload(clerk, round, 'paper', file),
  ];
  const { bytes } = await db().importPart.findFirst({ where: { importId: id } });
  expect(Buffer.from(bytes).includes('North')).toBe(false);
  expect(refusalOf(await confirmBatch(clerk, round, id))).toBe('needs-second-person');
  const selfConfirmed = { where: { id }, data: { status: 'done', confirmedBy: clerk.user.id } };
  await expect(db().import.update(selfConfirmed)).rejects.toThrow('Import_paper_needs_two');
  expect(await ballotsIn(round)).toEqual(['1']);

  const outcomes = await Promise.all([id, id].map((same) => confirmBatch(second, round, same)));
  expect(outcomes.map(refusalOf).sort()).toEqual(['accepted', 'import-finished']);
  valueOf(await confirmBatch(second, round, repeat));
  expect(await ballotsIn(round)).toEqual(['', '2,3', '4,6:7,3']);
  const reportOf = async (id) => (await db().import.findUnique({ where: { id } })).report;
  expect(await reportOf(id)).toMatchObject({ added: 2, updated: 1, sample: [] });
  expect(await reportOf(repeat)).toMatchObject({ added: 0, updated: 0, unchanged: 3 });
});

test('a workbook of papers is not read on the thread that serves requests', async () => {
  const { round } = await paperRound(second);
  // The set-up has read a roll.
  vi.mocked(readTable).mockClear();
  const rows = [
    ['voter', 'vote'],
    ['002', '2 3'],
  ];
  const id = await upload(clerk, round, 'paper', writeXlsx([{ name: 'A', rows }]));
  valueOf(await confirmBatch(second, round, id));
  expect(await ballotsIn(round)).toEqual(['2,3']);
  expect(readTable).not.toHaveBeenCalled();
});

test('a batch with problems counts for nothing, and none outlives the close', async () => {
  const { round } = await paperRound(second);
  const file = 'voter,vote,budget\n001,1\n001,2\n1,1\n002,4:1\n002,1 99\n003,\n003,blank\n';
  const id = await upload(clerk, round, 'paper', file);
  const { report } = await planBatch(valueOf(await loadPaperVoting(round)), id);
  expect(problemsIn(report)).toEqual([
    'A3 repeated-ballot',
    'A4 unknown-voter',
    'A5 other-district',
    'B6 invalid-ballot',
    'B7 no-vote',
    'C8 no-budget',
  ]);
  expect(report.problems[3].refusal).toEqual({
    code: 'unknown-project',
    values: { project: '99' },
  });
  expect(refusalOf(await confirmBatch(second, round, id))).toBe('import-has-problems');
  expect(await ballotsIn(round)).toEqual([]);

  await closeAndCount(round);
  const record = await db().import.findUnique({ where: { id }, include: { parts: true } });
  expect(record).toMatchObject({ status: 'discarded', parts: [], report: null });
});

test('only its uploader changes how a batch is read, and the earlier preview confirms nothing', async () => {
  const { round } = await paperRound(second);
  const seen = await upload(clerk, round, 'paper', 'voter,vote,other\n001,1,2');
  const reading = { columns: ['voter', '', 'vote'] };
  expect(refusalOf(await changeReading(second, seen, reading))).toBe('forbidden');
  const { id } = valueOf(await changeReading(clerk, seen, reading));
  expect(refusalOf(await confirmBatch(second, round, seen))).toBe('not-found');
  valueOf(await confirmBatch(second, round, id));
  expect(await ballotsIn(round)).toEqual(['2']);
});
