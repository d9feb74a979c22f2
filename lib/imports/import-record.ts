import type { Actor } from '@/lib/auth/actor';
import { can, type Permission } from '@/lib/auth/permissions';
import { db } from '@/lib/db/client';
import type { Prisma } from '@/lib/db/generated/client';
import { transaction, type Transaction } from '@/lib/db/transaction';
import { isRecordId } from '@/lib/forms/fields';
import { logAction } from '@/lib/log/log-action';
import type { Import, ImportKind, Round } from '@/lib/models';
import { ok, refuse, type Refused, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/find-round';
import { hasReached, isFrozen, takesBallots } from '@/lib/rounds/phases';
import { countsOf, type ImportReport } from './report';

const LISTED = 50;

export const IMPORT_PERMISSIONS = {
  projects: 'round.manage',
  roll: 'voter.manage',
  paper: 'paper.enter',
} as const satisfies Record<ImportKind, Permission>;

export const isImportKind = (text: string): text is ImportKind =>
  Object.hasOwn(IMPORT_PERMISSIONS, text);

/** Why the round takes no such file at the moment, if it does not. */
export function refusalToImport(kind: ImportKind, round: Round): Refused | undefined {
  if (kind === 'projects' && isFrozen(round)) return refuse('round-frozen');
  if (kind === 'roll' && hasReached(round, 'counting')) return refuse('wrong-phase');
  if (kind === 'paper' && !takesBallots(round)) return refuse('voting-not-open');
}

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

export function discardImport(actor: Actor, importId: string): Promise<Result<Import>> {
  return withIdleImport(actor, importId, async (tx, record) => {
    await tx.import.delete({ where: { id: importId } });
    await logAction(tx, actor, 'import.discarded', record.roundId, { kind: record.kind });
    return ok(record);
  });
}
