import type { Person } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { ballotKey } from '@/lib/ballots/ballot-box';
import { db } from '@/lib/db/client';
import { transaction } from '@/lib/db/transaction';
import { refuseBody } from '@/lib/http/limits';
import { logAction } from '@/lib/log/log-action';
import type { Import, ImportKind, Round } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/lock-round';
import { cleanText } from '@/lib/text';
import { IMPORT_PERMISSIONS, refusalToImport } from './import-kinds';
import { MOST_UPLOAD_BYTES } from './limits';
import { queueRollJob } from './roll/queue-roll-job';
import { storeFile } from './stored-file';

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
  if (size > MOST_UPLOAD_BYTES[kind]) return refuseBody(MOST_UPLOAD_BYTES[kind]);
  const key = kind === 'paper' ? await ballotKey(round.id) : undefined;
  if (kind === 'paper' && !key) return refuse('voting-not-open');

  // It counts as discarded until it has all arrived, so that nothing lists or imports half of it.
  const unfinished = { roundId: round.id, kind, status: 'discarded' } as const;
  const dayAgo = new Date(Date.now() - 86_400_000);
  await db().import.deleteMany({ where: { ...unfinished, createdAt: { lt: dayAgo } } });
  const name = [...cleanText(fileName)].slice(0, 200).join('');
  const { id } = await db().import.create({
    data: { ...unfinished, fileName: name, uploadedBy: actor.user.id },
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
