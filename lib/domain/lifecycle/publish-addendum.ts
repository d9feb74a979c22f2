import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { sha256Hex } from '@/lib/core/basics/hash';
import { type Addendum, ADDENDUM_FORMAT } from '@/lib/core/bundle/addendum';
import { MANIFEST_FILE } from '@/lib/core/bundle/manifest';
import { draftAddendum, draftKey } from '@/lib/domain/results/draft-addendum';
import { jsonText } from '@/lib/domain/results/make-bundle';
import { publishedFile } from '@/lib/domain/results/published-bundle';
import { awaitingAddendum } from '@/lib/domain/rounds/list-addenda';
import { manageRound } from '@/lib/domain/rounds/manage-round';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { requireKnownSecret } from '@/lib/platform/db/check-secret';
import { db } from '@/lib/platform/db/client';
import { publicKey, signature } from '@/lib/platform/env/signing-key';
import { logAction } from '@/lib/platform/log/log-action';

/** Signs and publishes the draft whose key was `seen`, and funds its winners. It cannot be undone. */
export async function publishAddendum(
  actor: Actor,
  { roundId, seen }: { readonly roundId: string; readonly seen: string },
): Promise<Result<Addendum>> {
  if (!can(actor, 'round.manage')) return refuse('forbidden');
  const round = await db().round.findUnique({ where: { id: roundId } });
  if (round?.phase !== 'published') return refuse('wrong-phase');
  // Counted before the lock is taken, as it can take a while.
  const draft = await draftAddendum(round);
  if (!draft.ok) return draft;
  const manifest = (await publishedFile(round, MANIFEST_FILE))!;

  return manageRound(actor, roundId, async (tx) => {
    const secretKnown = await requireKnownSecret(tx);
    if (!secretKnown.ok) return secretKnown;
    const last = await tx.addendum.findFirst({ where: { roundId }, orderBy: { number: 'desc' } });
    const number = (last?.number ?? 0) + 1;
    const now = { number, abandoned: await awaitingAddendum(roundId, tx) };
    if (draftKey(draft.value) !== seen || draftKey(now) !== seen)
      return refuse('addendum-outdated');

    const addendum: Addendum = {
      ...draft.value,
      format: ADDENDUM_FORMAT,
      fingerprint: round.fingerprint!,
      previous: sha256Hex(last?.text ?? manifest),
      publishedAt: new Date().toISOString(),
      publicKey: publicKey(),
    };
    const text = jsonText(addendum);
    await tx.addendum.create({
      data: { roundId, number, text, signature: Uint8Array.from(signature(Buffer.from(text))) },
    });
    await tx.project.updateMany({
      where: { roundId, publicId: { in: addendum.budgets.flatMap(({ funded }) => funded) } },
      data: { delivery: 'planned' },
    });
    await logAction(tx, actor, 'addendum.published', roundId, { number, sha256: sha256Hex(text) });
    return ok(addendum);
  });
}
