import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { cleanText } from '@/lib/core/basics/text';
import { ballotKey } from '@/lib/domain/ballots/election-definition';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import type { Person } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Import, ImportKind, Round } from '@/lib/platform/db/models';
import { transaction } from '@/lib/platform/db/transaction';
import { refuseBody } from '@/lib/platform/env/request-limits';
import { logAction } from '@/lib/platform/log/log-action';
import { IMPORT_PERMISSIONS, refusalToImport } from './import-kinds';
import { MAX_UPLOAD_BYTES } from './limits';
import { queueRollJob } from './roll/queue-roll-job';
import { rollFileKey, storeFile } from './stored-file';

export interface Upload {
  readonly kind: ImportKind;
  readonly fileName: string;
  /** As the sender declared it, by which a file that was cut off on the way is noticed. */
  readonly size: number;
  readonly body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** Keeps a file for its preview. Nothing in it takes effect until it is confirmed. */
export async function uploadImport(
  actor: Person,
  round: Round,
  { kind, fileName, size, body }: Upload,
): Promise<Result<Import>> {
  if (!actor.user || !can(actor, IMPORT_PERMISSIONS[kind])) return refuse('forbidden');
  if (size > MAX_UPLOAD_BYTES[kind]) return refuseBody(MAX_UPLOAD_BYTES[kind]);
  const encrypted = kind === 'roll';
  const key = kind === 'paper' ? await ballotKey(round.id) : encrypted ? rollFileKey() : undefined;
  if (kind === 'paper' && !key) return refuse('voting-not-open');

  // It counts as discarded until it has all arrived, so that nothing lists or imports half of it.
  const unfinished = { roundId: round.id, kind, status: 'discarded' } as const;
  const dayAgo = new Date(Date.now() - 86_400_000);
  await db().import.deleteMany({ where: { ...unfinished, createdAt: { lt: dayAgo } } });
  const name = [...cleanText(fileName)].slice(0, 200).join('');
  const { id } = await db().import.create({
    data: { ...unfinished, fileName: name, encrypted, uploadedBy: actor.user.id },
  });
  try {
    const stored = await storeFile(id, body, { most: size, key });
    return stored === size ? await accept(actor, round.id, id, kind) : refuse('upload-incomplete');
  } finally {
    await db().import.deleteMany({ where: { id, ...unfinished } });
  }
}

function accept(
  actor: Person,
  roundId: string,
  id: string,
  kind: ImportKind,
): Promise<Result<Import>> {
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    const refused = round ? refusalToImport(kind, round) : refuse('not-found');
    if (refused) return refused;
    const status = kind === 'roll' ? 'checking' : 'waiting';
    const record = await tx.import.update({ where: { id }, data: { status } });
    if (kind === 'roll') await queueRollJob(tx, id);
    await logAction(tx, actor, 'import.uploaded', roundId, { kind, import: id });
    return ok(record);
  });
}
