import type { Person } from '@/lib/auth/actor';
import { can } from '@/lib/auth/permissions';
import { ballotKey } from '@/lib/ballots/ballot-box';
import { transaction } from '@/lib/db/transaction';
import { FILE_LIMITS } from '@/lib/formats/limits';
import { logAction } from '@/lib/log/log-action';
import type { Import, ImportKind, Round } from '@/lib/models';
import { ok, refuse, type Result } from '@/lib/result';
import { lockRound } from '@/lib/rounds/find-round';
import { cleanText } from '@/lib/text';
import { IMPORT_PERMISSIONS, refusalToImport } from './import-record';
import { queueRollJob } from './roll/queue-roll-job';
import { storeFile } from './stored-file';

// Projects and paper are checked during a request, so their files are kept smaller.
export const MOST_UPLOAD_BYTES: Readonly<Record<ImportKind, number>> = {
  projects: 32 * 1024 * 1024,
  paper: 8 * 1024 * 1024,
  roll: FILE_LIMITS.bytes,
};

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
  if (size > MOST_UPLOAD_BYTES[kind]) return refuse('body-too-large');
  const key = kind === 'paper' ? await ballotKey(round.id) : undefined;
  if (kind === 'paper' && !key) return refuse('voting-not-open');
  const data = {
    roundId: round.id,
    kind,
    status: kind === 'roll' ? 'checking' : 'waiting',
    fileName: [...cleanText(fileName)].slice(0, 200).join(''),
    uploadedBy: actor.user.id,
  } as const;

  return transaction(async (tx) => {
    const record = await tx.import.create({ data });
    if ((await storeFile(tx, record.id, body, { most: size, key })) !== size) {
      return refuse('upload-incomplete');
    }
    // Locked only now, so that a slow upload holds nothing up.
    const refused = refusalToImport(kind, (await lockRound(tx, round.id))!);
    if (refused) return refused;
    if (kind === 'roll') await queueRollJob(tx, record.id);
    await logAction(tx, actor, 'import.uploaded', round.id, { kind, import: record.id });
    return ok(record);
  });
}
