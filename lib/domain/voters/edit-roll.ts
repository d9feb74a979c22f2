import { ok, refuse, refuseField, type Refused, type Result } from '@/lib/core/basics/result';
import { isFrozen } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import type { Voter } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { hasForeignHashes } from './identifying-number';
import { manageRoll } from './manage-voters';
import { findClashes } from './roll/roll-clashes';
import { matchVoters, nearMatches, type Decisions } from './roll/same-person';
import { createStage, insertVoters, planChanges, stage, updateVoters } from './roll/staged-roll';
import { entryMaker, hasIdentity, type TypedVoter } from './voter-fields';

interface GivenVoter extends TypedVoter {
  readonly roundId: string;
  readonly districtId?: string;
}

const FIELD_PROBLEMS = {
  'bad-email': 'email',
  'bad-number': 'number-impossible',
  'bad-phone': 'phone',
  'bad-date': 'birth-date',
  'id-is-national': 'id-is-national',
} as const;

/** One person goes the way of a file's row. Without `voterId` they must be new. */
function enterVoter(
  actor: Actor,
  { roundId, districtId, ...typed }: GivenVoter,
  { voterId, rest }: { voterId?: string; rest?: Decisions['rest'] },
): Promise<Result<Voter>> {
  return manageRoll(actor, roundId, async (tx, round) => {
    if (!voterId && !hasIdentity(typed)) return refuseField('externalId', 'id-or-email');
    if (voterId && !(await tx.voter.count({ where: { id: voterId, roundId } }))) {
      return refuse('not-found');
    }
    if (districtId && !(await tx.district.findFirst({ where: { id: districtId, roundId } }))) {
      return refuseField('districtId', 'choose');
    }
    if (await hasForeignHashes(roundId, tx)) return refuse('roll-other-secret');
    let refused: Refused | undefined;
    const entry = entryMaker(round)(typed, (field, problem) => {
      refused ??= refuseField(field, FIELD_PROBLEMS[problem]);
    });
    if (refused) return refused;

    await createStage(tx);
    await stage(tx, JSON.stringify([{ ...entry, row: 1, districtId }]));
    await matchVoters(tx, round, { rows: voterId ? { 1: voterId } : {}, rest });
    await planChanges(tx, round);
    const [clash] = await findClashes(tx, round, 1);
    if (clash?.code === 'district-frozen') return refuse('round-frozen');
    if (clash) {
      return refuseField(clash.field, clash.field === 'guardian' ? 'no-guardian' : 'voter-exists');
    }
    const [near] = (await nearMatches(tx, 1)).first;
    if (near) {
      const people = near.candidates.map(({ person }) => person).join('; ');
      return refuseField('different', people ? 'near-match' : 'too-few-details', { people });
    }
    const [{ id, isKnown }] = await tx.$queryRaw<{ id: string; isKnown: boolean }[]>`
      SELECT coalesce("voterId", "newId") AS id, "voterId" IS NOT NULL AS "isKnown"
      FROM given LEFT JOIN matched USING ("row")`;
    if (isKnown && !voterId) {
      const fields = ['nationalNumber', 'externalId', 'documentNumber', 'email', 'phone'] as const;
      return refuseField(
        fields.find((field) => typed[field])!,
        'voter-exists',
      );
    }
    await insertVoters(tx, roundId, 0, 1);
    await updateVoters(tx);
    await logAction(tx, actor, voterId ? 'roll.voter-corrected' : 'roll.voter-added', roundId);
    return ok(await tx.voter.findUniqueOrThrow({ where: { id } }));
  });
}

/** Puts one person on the roll. `different` is staff's word that a near match is somebody else. */
export function addVoter(
  actor: Actor,
  { different, ...voter }: GivenVoter & { readonly different?: boolean },
): Promise<Result<Voter>> {
  return enterVoter(actor, voter, { rest: different ? 'different' : undefined });
}

/** Changes the details that are given. The voter stays the same, and so keeps their one ballot. */
export function correctVoter(
  actor: Actor,
  { voterId, ...voter }: GivenVoter & { readonly voterId: string },
): Promise<Result<Voter>> {
  return enterVoter(actor, voter, { voterId });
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
