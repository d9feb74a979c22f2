import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { foldText } from '@/lib/core/basics/text';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import type { Voter } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { manageRoll } from './manage-voters';

interface NewVoter {
  readonly roundId: string;
  readonly externalId?: string;
  readonly name?: string;
  readonly email?: string;
  readonly address?: string;
  readonly districtId?: string;
}

/** Puts one person on the roll. */
export function addVoter(actor: Actor, voter: NewVoter): Promise<Result<Voter>> {
  const { roundId, externalId, name, email, address, districtId } = voter;
  return manageRoll(actor, roundId, async (tx) => {
    if (!externalId && !email) return refuseField('externalId', 'id-or-email');
    // A number that differs only in case or leading zeros is most likely the same person.
    const [taken] = await tx.$queryRaw<{ byEmail: boolean | null }[]>`
      SELECT email = ${email ?? null}::text AS "byEmail" FROM "Voter"
      WHERE "roundId" = ${roundId}::uuid AND (
        email = ${email ?? null}::text
        OR ltrim(lower("externalId"), '0') = ltrim(lower(${externalId ?? null}::text), '0')
      ) LIMIT 1`;
    if (taken) return refuseField(taken.byEmail ? 'email' : 'externalId', 'voter-exists');
    if (districtId && !(await tx.district.findFirst({ where: { id: districtId, roundId } }))) {
      return refuseField('districtId', 'choose');
    }
    const searchName = name && foldText(name);
    const added = await tx.voter.create({
      data: { roundId, source: 'roll', externalId, name, searchName, email, address, districtId },
    });
    await logAction(tx, actor, 'roll.voter-added', roundId);
    return ok(added);
  });
}

/** Only before voting opens: somebody removed and added again would have a second ballot. */
export function removeVoter(
  actor: Actor,
  { roundId, voterId }: { roundId: string; voterId: string },
): Promise<Result> {
  return manageRoll(actor, roundId, async (tx, round) => {
    if (isFrozen(round)) return refuse('round-frozen');
    const { count } = await tx.voter.deleteMany({ where: { id: voterId, roundId } });
    if (count === 0) return refuse('not-found');
    await logAction(tx, actor, 'roll.voter-removed', roundId);
    return ok();
  });
}
