import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { identificationOf, isOfAge } from '@/lib/core/election/identification';
import { stationSubject, type Subject } from '@/lib/domain/accounts/subject';
import { ballotStatuses, type BallotStatus } from '@/lib/domain/ballots/ballot-status';
import { ballotKey, loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import { notifyVoters } from '@/lib/domain/ballots/notify-voters';
import { decrypt, encrypt } from '@/lib/domain/imports/stored-file';
import { loadPaperVoting } from '@/lib/domain/paper/paper-voting';
import { takesBallots } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Round, Voter } from '@/lib/platform/db/models';
import { logAction } from '@/lib/platform/log/log-action';
import { findStation, isHandedOver, listStations, runStations } from './stations';

export async function ballotsOfVoter(round: Round, voter: Voter): Promise<BallotStatus[]> {
  const definition = await loadElectionDefinition(round);
  return definition ? ballotStatuses(definition, voter) : [];
}

/** Someone who has yet to choose a district has its ballot still to come. */
export function hasBallotLeft(round: Round, voter: Voter, ballots: BallotStatus[]): boolean {
  return ballots.some(({ cast }) => cast === 'no') || (round.districtChoice && !voter.districtId);
}

/** Lets the voter, whose identity the clerk has checked, start at a station. Gives its number. */
export async function handOver(
  actor: Actor,
  round: Round,
  { voterId, stationId }: { voterId: string; stationId: string },
): Promise<Result<number>> {
  if (!can(actor, 'station.run')) return refuse('forbidden');
  const voting = await loadPaperVoting(round);
  if (!voting.ok) return voting;
  const where = { id: voterId, roundId: round.id };
  const voter = await db().voter.findUnique({ where, include: { strike: true } });
  if (!voter) return refuse('not-found');
  if (voter.strike && !voter.strike.restored) return refuse('voter-struck');
  if (!isOfAge(identificationOf(round).ages, voter.birthDate)) return refuse('outside-age-range');
  if (!hasBallotLeft(round, voter, await ballotsOfVoter(round, voter))) {
    return refuse('no-ballot-left');
  }

  return runStations(actor, round.id, async (tx) => {
    const station = (await listStations(round.id, tx)).find(({ id }) => id === stationId);
    if (station?.state !== 'free') return refuse('station-busy');
    const nextVoter = encrypt(voting.value.key, Buffer.from(voterId));
    await tx.station.update({
      where: { id: stationId },
      data: { nextVoter, handedAt: new Date() },
    });
    await notifyVoters(tx, round, [voterId], 'stationUsed');
    await logAction(tx, actor, 'station.handed-over', round.id, { station: station.number });
    return ok(station.number);
  });
}

/** Uses up the hand-over of the station whose cookie holds `token`. */
export async function startAtStation(token: string): Promise<Result<Subject>> {
  const station = await findStation(token);
  if (!station?.nextVoter || !isHandedOver(station)) return refuse('station-not-handed-over');
  const { id, round, nextVoter } = station;
  const key = takesBallots(round) && (await ballotKey(round.id));
  if (!key) return refuse('voting-not-open');

  const voter = await db().voter.findUnique({ where: { id: String(decrypt(key, nextVoter)) } });
  const data = { nextVoter: null, handedAt: null };
  const { count } = await db().station.updateMany({ where: { id, nextVoter }, data });
  if (!voter || count === 0) return refuse('station-not-handed-over');
  const castBefore = (await ballotsOfVoter(round, voter))
    .filter(({ cast }) => cast !== 'no')
    .map(({ budget }) => budget.id);
  return ok(stationSubject({ id, voterId: voter.id, castBefore }));
}
