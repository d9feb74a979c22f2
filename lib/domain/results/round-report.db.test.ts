import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { formatsFor } from '@/lib/core/basics/locale-formats';
import { writeDownload } from '@/lib/core/explain/downloads';
import { wordsFor } from '@/lib/core/explain/words';
import { withdrawFromBallot } from '@/lib/domain/lifecycle/amend-round';
import { publishRound } from '@/lib/domain/lifecycle/publish-round';
import { findRound } from '@/lib/domain/rounds/find-round';
import { ANONYMOUS, COMMAND_LINE } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { sql } from '@/test/support/databases';
import { cast, closeAndCount, openRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { roundReport } from './round-report';
import { traceShare } from './trace-share';

const HOSTILE = '=HYPERLINK("http://example.org")';

/** Four shares of 25. Project 1 is withdrawn, so the first two ballots rank project 2 first. */
async function countedRound(settings = {}) {
  const budget = {
    name: HOSTILE,
    ballotType: 'ranked',
    costs: ['10', '40', '30'],
    options: { completion: 'none' },
  };
  const round = await openRound({ budgets: [budget], ...settings });
  const trackers = [];
  for (const [at, marks] of ['1,2,3', '1,2', '3', '3'].entries()) {
    trackers.push(valueOf(await cast(round, round.codes[at], marks)).tracker);
  }
  const { id } = await db().project.findFirstOrThrow({
    where: { roundId: round.id, publicId: '1' },
  });
  valueOf(await withdrawFromBallot(COMMAND_LINE, { projectId: id, reason: 'The land was sold.' }));
  expect(await roundReport(COMMAND_LINE, await findRound(round.slug))).toBeUndefined();
  return { round: await closeAndCount(round), trackers };
}

async function everyRow() {
  const tables = await db()
    .$queryRaw`SELECT tablename::text FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`;
  return Promise.all(
    tables.map(({ tablename }) => db().$queryRawUnsafe(`SELECT row::text FROM "${tablename}" row`)),
  );
}

test('the report is stored with the count, shown only to who may see it, and rebuilt if it is missing', async () => {
  const { round } = await countedRound();
  const stored = { where: { result: { budget: { roundId: round.id } } } };
  expect(await db().resultReport.count(stored)).toBe(1);
  expect(await roundReport(ANONYMOUS, round)).toBeUndefined();
  expect(await roundReport(await person('reviewer'), round)).toBeUndefined();

  const preview = await roundReport(await person('auditor'), round);
  expect(preview.status).toBe('preview');
  expect(preview.budgets[0]).toMatchObject({
    turnout: { online: 4, paper: 0 },
    withdrawn: [{ id: '1', name: 'Costs 10', reason: 'The land was sold.' }],
    report: { spent: '70', steps: [{ project: '3' }, { project: '2' }] },
  });

  await expect(db().resultReport.deleteMany(stored)).rejects.toThrow();
  await sql(
    `ALTER TABLE "ResultReport" DISABLE TRIGGER append_only; UPDATE "ResultReport" SET format = 0, report = '{}'`,
  );
  const readers = await Promise.all([1, 2, 3].map(() => roundReport(COMMAND_LINE, round)));
  expect(readers).toEqual([preview, preview, preview]);
  expect(await db().resultReport.count(stored)).toBe(2);

  const words = wordsFor(translatorFor('en', 'explain'), formatsFor('en'), {
    kind: 'budget',
    currency: 'EUR',
  });
  const [, firstRow] = new TextDecoder().decode(writeDownload(preview, 'csv', words)).split('\r\n');
  expect(firstRow).toMatch(/^"'=HYPERLINK.*,3,Costs 30,,30,3,5,Funded,30,1,/);
  const workbook = await new ExcelJS.Workbook().xlsx.load(writeDownload(preview, 'xlsx', words));
  expect(workbook.getWorksheet('Projects').getRow(2).values.slice(1, 6)).toEqual([
    HOSTILE,
    '3',
    'Costs 30',
    undefined,
    30,
  ]);
});

test('a tracker leads to its share only after publication, and the look-up writes nothing', async () => {
  const { round, trackers } = await countedRound();
  expect(refusalOf(await traceShare(ANONYMOUS, round.slug, trackers[0]))).toBe('not-found');
  valueOf(await publishRound(COMMAND_LINE, round.id));

  const before = await everyRow();
  expect(valueOf(await traceShare(ANONYMOUS, round.slug, trackers[0]))).toMatchObject({
    share: { rounded: '25' },
    entries: [
      { project: '3', paid: { rounded: '0' } },
      { project: '2', paid: { rounded: '20' } },
    ],
    left: { rounded: '5' },
  });
  expect(valueOf(await traceShare(ANONYMOUS, round.slug, '0'.repeat(32)))).toBeUndefined();
  expect(await everyRow()).toEqual(before);

  const apart = await countedRound({ separateTrackers: true });
  valueOf(await publishRound(COMMAND_LINE, apart.round.id));
  expect(refusalOf(await traceShare(ANONYMOUS, apart.round.slug, apart.trackers[0]))).toBe(
    'not-found',
  );
});
