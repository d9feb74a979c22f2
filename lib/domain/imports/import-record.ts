import { refuse, type Result } from '@/lib/core/basics/result';
import type { Reading } from '@/lib/core/formats/sheet/read';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Prisma } from '@/lib/platform/db/generated/client';
import type { Import, ImportKind, Round } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { isRecordId } from '@/lib/platform/input/fields';
import { IMPORT_PERMISSIONS } from './import-kinds';
import { countsOf, type ImportReport } from './report';

const LISTED = 50;

export async function findImport(roundId: string, id: string): Promise<Import | null> {
  return isRecordId(id) ? db().import.findFirst({ where: { id, roundId } }) : null;
}

/** Every file that still waits, and the latest of the others. */
export async function listImports(roundId: string, kinds: ImportKind[]): Promise<Import[]> {
  const where = { roundId, kind: { in: kinds } };
  const orderBy = { createdAt: 'desc' } as const;
  const lists = await Promise.all([
    db().import.findMany({
      where: { ...where, status: { notIn: ['done', 'discarded'] } },
      orderBy,
    }),
    db().import.findMany({ where: { ...where, status: 'done' }, orderBy, take: LISTED }),
  ]);
  return lists.flat();
}

export const storedReport = ({ report }: Import): ImportReport | undefined =>
  (report as ImportReport | null) ?? undefined;

export const storedReading = ({ reading }: Import): Reading => (reading as Reading | null) ?? {};

export const asJson = (report: ImportReport): Prisma.InputJsonObject =>
  report as unknown as Prisma.InputJsonObject;

/** Runs a step on a file that nothing else is working on, with its round locked. */
export function withIdleImport<T>(
  actor: Actor,
  importId: string,
  step: (tx: Transaction, record: Import, round: Round) => Promise<Result<T>>,
): Promise<Result<T>> {
  return transaction(async (tx) => {
    const found = await tx.import.findUnique({ where: { id: importId } });
    if (!found) return refuse('not-found');
    if (!can(actor, IMPORT_PERMISSIONS[found.kind])) return refuse('forbidden');
    const round = await lockRound(tx, found.roundId);
    const record = await tx.import.findFirst({
      where: { id: importId, status: { in: ['waiting', 'failed'] } },
    });
    return round && record ? step(tx, record, round) : refuse('import-finished');
  });
}

/** Marks a file as imported, and keeps nothing of its content. */
export async function finishImport(
  tx: Transaction,
  id: string,
  report: ImportReport,
  confirmedBy?: string,
): Promise<void> {
  await tx.importPart.deleteMany({ where: { importId: id } });
  await tx.import.update({
    where: { id },
    data: { status: 'done', report: asJson(countsOf(report)), confirmedBy },
  });
}
