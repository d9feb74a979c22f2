import ExcelJS from 'exceljs';
import { expect, test } from 'vitest';
import { db } from '@/lib/platform/db/client';
import { importRoll, problemsIn, upload } from '@/test/support/imports';
import { draftRound, person, refusalOf, valueOf } from '@/test/support/rounds';
import { changeReading } from './change-reading';
import { importProjects } from './projects/import-projects';
import { planProjects } from './projects/plan-projects';
import { confirmRoll } from './roll/confirm-roll';
import { processRoll } from './roll/process-roll';

test('hidden rows hold up an import until the clerk has settled them', async () => {
  const [admin, round] = [await person('administrator'), await draftRound()];
  const book = new ExcelJS.Workbook();
  const sheet = book.addWorksheet();
  sheet.addRows([
    ['name', 'cost'],
    ['Seen', 5],
    ['Filtered out', 6],
  ]);
  sheet.getRow(3).hidden = true;
  const first = await upload(admin, round, 'projects', await book.xlsx.writeBuffer());
  expect(problemsIn((await planProjects(round, first)).report)).toEqual(['3 hidden-row']);
  expect(refusalOf(await importProjects(admin, first, 'approved'))).toBe('import-has-problems');

  const { id } = valueOf(await changeReading(admin, first, { hiddenRows: 'skip' }));
  const { report, additions } = await planProjects(round, id);
  expect(report).toMatchObject({ hiddenRows: 1, problemCount: 0 });
  expect(additions.map(({ name }) => name)).toEqual(['Seen']);
});

test('a roll without headings is imported by assigned columns, and its report keeps no number', async () => {
  const [admin, round] = [await person('administrator'), await draftRound()];
  const first = await upload(admin, round, 'roll', 'Aino;A1;440514-01359\nEino;A2;020708-03628');
  await processRoll(first);
  const { report } = await db().import.findUnique({ where: { id: first } });
  expect(report.outline.columns.map(({ heading }) => heading)).toEqual(['Aino', 'A1', '…']);

  const { id } = valueOf(
    await changeReading(admin, first, { headerRow: 0, columns: ['name', 'id', ''] }),
  );
  await processRoll(id);
  valueOf(await confirmRoll(admin, id));
  await processRoll(id);
  const voters = await db().voter.findMany({
    where: { roundId: round.id },
    orderBy: { name: 'asc' },
  });
  expect(voters.map(({ name, externalId }) => `${name} ${externalId}`)).toEqual([
    'Aino A1',
    'Eino A2',
  ]);
  expect(await importRoll(admin, round, 'Numer wyborcy;Imię;Nazwisko\nA3;Jan;Bąk')).toMatchObject({
    added: 1,
  });
});
