import { confirmRoll } from '@/lib/domain/imports/roll/confirm-roll';
import { processRoll } from '@/lib/domain/imports/roll/process-roll';
import { uploadImport } from '@/lib/domain/imports/upload-import';
import { db } from '@/lib/platform/db/client';
import { valueOf } from './rounds';

export const TWO_DISTRICTS = [
  { name: 'Citywide' },
  { name: 'North side', district: 'North', ballotType: 'cardinal', limits: { maxSumPoints: 10 } },
  { name: 'South side', district: 'South', ballotType: 'ranked' },
];

/** Uploads text or bytes and gives the import's id. */
export async function upload(actor, round, kind, content) {
  const bytes = Buffer.from(content);
  const file = { kind, fileName: `${kind}.csv`, size: bytes.length, body: [bytes] };
  return valueOf(await uploadImport(actor, round, file)).id;
}

export const problemsIn = (report) =>
  report.problems.map(({ cell, row, code }) => `${cell ?? row} ${code}`);

/** Uploads, checks and confirms a roll, doing the jobs' work too. Gives the last report. */
export async function importRoll(actor, round, content) {
  const id = await upload(actor, round, 'roll', content);
  await processRoll(id);
  valueOf(await confirmRoll(actor, id));
  await processRoll(id);
  return (await db().import.findUniqueOrThrow({ where: { id } })).report;
}
