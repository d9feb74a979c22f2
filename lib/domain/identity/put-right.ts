import { ok, refuse, refuseField, type Result } from '@/lib/core/basics/result';
import { identificationOf } from '@/lib/core/election/identification';
import { isEmailAddress, normalEmailAddress } from '@/lib/core/formats/email-address';
import { notifyVoters } from '@/lib/domain/ballots/notify-voters';
import { restoreOnlineBallots, voidOnlineBallots } from '@/lib/domain/ballots/void-online-ballots';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { parsePhone } from '@/lib/domain/voters/phone-number';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import type { Round, Voter } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { logAction } from '@/lib/platform/log/log-action';
import { ownContact } from './admit-voter';

interface OneVoter {
  readonly roundId: string;
  readonly voterId: string;
}

/** As `clearedContact` it matches nobody, so the voter's details then let nobody in. */
const NO_CONTACT = '';

export function restsOnDetails(round: Round): boolean {
  const { register, declaration } = identificationOf(round);
  return Boolean(register || declaration);
}

/** Whether the round has a way by which somebody can vote first in another's name. */
export function allowsReclaiming(round: Round): boolean {
  return restsOnDetails(round) || Boolean(identificationOf(round).stations);
}

async function atTheDesk<T>(
  actor: Actor,
  { roundId, voterId }: OneVoter,
  change: (tx: Transaction, round: Round, voter: Voter) => Promise<Result<T>>,
): Promise<Result<T>> {
  if (!can(actor, 'paper.enter')) return refuse('forbidden');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    const voter = await tx.voter.findFirst({ where: { id: voterId, roundId } });
    if (!round || !voter || !allowsReclaiming(round)) return refuse('not-found');
    return change(tx, round, voter);
  });
}

function readContact(round: Round, typed: string | undefined): string | undefined {
  if (!typed) return NO_CONTACT;
  const email = normalEmailAddress(typed);
  if (isEmailAddress(email)) return email;
  const phone = parsePhone(typed, identificationOf(round).sms?.countries ?? []);
  return phone?.isAllowed ? phone.number : undefined;
}

/**
 * For a resident who has shown a clerk who they are. Voids the online ballots cast in their name,
 * and gives their number. From then on their details work only with the contact that they name.
 */
export function reclaimVoter(
  actor: Actor,
  request: OneVoter & { readonly contact?: string },
): Promise<Result<number>> {
  return atTheDesk(actor, request, async (tx, round, voter) => {
    const clearedContact = readContact(round, request.contact);
    if (clearedContact === undefined) return refuseField('contact', 'contact');
    const voided = await voidOnlineBallots(tx, actor, round, voter.id);
    if (!voided.ok) return voided;
    if (voided.value > 0) await notifyVoters(tx, round, [voter.id], 'ballotsCancelled');
    // What a declaration gave as this voter's own was the impostor's.
    const forgotten = voter.source === 'declared' && { email: null, phone: null };
    await tx.voter.update({ where: { id: voter.id }, data: { clearedContact, ...forgotten } });
    await logAction(tx, actor, 'voter.reclaimed', round.id);
    return voided;
  });
}

/** For a clerk who had the wrong voter. It is refused once that voter has voted afresh. */
export function undoReclaim(actor: Actor, request: OneVoter): Promise<Result> {
  return atTheDesk(actor, request, async (tx, round, voter) => {
    if (voter.clearedContact === null) return refuse('conflict');
    const restored = await restoreOnlineBallots(tx, actor, round, voter.id);
    if (!restored.ok && restored.error.code !== 'not-found') return restored;
    // A declaration's ballots were cast from the voter's own contact, which can change them again.
    const used = await tx.confirmedContact.findMany({ where: { voterId: voter.id } });
    const own =
      voter.source === 'declared' &&
      used.length === 1 &&
      (await ownContact(tx, round, used[0].contact));
    await tx.voter.update({ where: { id: voter.id }, data: { clearedContact: null, ...own } });
    await logAction(tx, actor, 'voter.reclaim-undone', round.id);
    return ok();
  });
}
