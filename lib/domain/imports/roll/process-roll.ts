import { ok, type Result } from '@/lib/core/basics/result';
import { lockRoll } from '@/lib/domain/rounds/lock-roll';
import type { Decisions } from '@/lib/domain/voters/roll/same-person';
import type { Person } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Import } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { asJson, finishImport, storedReading } from '../import-record';
import { type ImportReport, isSound, unreadable } from '../report';
import { loadRoll } from '../stored-file';
import { applyRoll } from './apply-roll';
import { compareRoll } from './compare-roll';

// How much of the progress bar reading the file takes.
const READING = { checking: 0.8, applying: 0.25 };

const atWork = (id: string) => ({ id, status: { in: ['checking' as const, 'applying' as const] } });

/** Checks or imports a roll, as its status asks, in one transaction. Safe to run twice. */
export async function processRoll(importId: string): Promise<void> {
  const found = await db().import.findFirst({ where: atWork(importId) });
  if (!found) return;
  const result = await transaction(async (tx) => {
    await lockRoll(tx, found.roundId);
    const record = await tx.import.findFirst({ where: atWork(importId) });
    return record ? checkAndApply(tx, record) : ok();
  });
  if (!result.ok) await markFailed(importId);
}

export async function markFailed(importId: string): Promise<void> {
  await db().import.updateMany({ where: atWork(importId), data: { status: 'failed' } });
}

async function checkAndApply(tx: Transaction, record: Import): Promise<Result> {
  const { id, roundId } = record;
  const round = await tx.round.findUniqueOrThrow({ where: { id: roundId } });
  const reading = record.status === 'applying' ? READING.applying : READING.checking;
  // Outside the transaction, so that pages see it.
  const show = async (progress: number): Promise<void> =>
    void (await db().import.updateMany({ where: { id }, data: { progress } }));

  const decisions = (record.decisions ?? {}) as Decisions;
  const upload = { file: await loadRoll(record, tx), reading: storedReading(record) };
  const compared = await compareRoll(tx, round, upload, decisions, (done) =>
    show(done * reading),
  ).catch((error: unknown) => ({ report: unreadable(error), lastRow: 0 }));
  const { report } = compared;
  if (record.status === 'checking' || !isSound(report)) {
    await tx.import.update({ where: { id }, data: { status: 'waiting', report: asJson(report) } });
    return ok();
  }

  const applied = await applyRoll(tx, round, compared, (done) =>
    show(reading + (1 - reading) * done),
  );
  if (!applied.ok) return applied;
  await conclude(tx, record, report);
  return ok();
}

async function conclude(tx: Transaction, record: Import, report: ImportReport): Promise<void> {
  const user = { id: record.confirmedBy!, email: '', name: '', roles: [] };
  const confirmer: Person = { kind: 'person', user };
  const { added, updated } = report;
  await finishImport(tx, record.id, report);
  await logAction(tx, confirmer, 'roll.imported', record.roundId, { added, updated });
}
