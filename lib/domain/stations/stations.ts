import { randomBytes } from 'node:crypto';
import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { identificationOf } from '@/lib/core/election/identification';
import { lockRound } from '@/lib/domain/rounds/lock-round';
import { takesBallots } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can } from '@/lib/platform/access/permissions';
import { db } from '@/lib/platform/db/client';
import type { Round, Station } from '@/lib/platform/db/models';
import { transaction, type Transaction } from '@/lib/platform/db/transaction';
import { sha256 } from '@/lib/platform/env/secrets';
import { logAction } from '@/lib/platform/log/log-action';

export const STATION_HOURS = 16;
/** How long a voter has to press Start once the clerk has handed a station over. */
export const HAND_OVER_MINUTES = 5;

export interface StationState extends Pick<Station, 'id' | 'number'> {
  readonly state: 'free' | 'handed-over' | 'in-use';
}

const hashOf = (token: string): string => sha256(token).toString('hex');

export const isHandedOver = ({ handedAt }: Station): boolean =>
  handedAt !== null && Date.now() - handedAt.getTime() < HAND_OVER_MINUTES * 60_000;

/** Runs a clerk's change under the round's lock, while the round's stations take ballots. */
export async function runStations<T>(
  actor: Actor,
  roundId: string,
  change: (tx: Transaction, round: Round) => Promise<Result<T>>,
): Promise<Result<T>> {
  if (!can(actor, 'station.run')) return refuse('forbidden');
  return transaction(async (tx) => {
    const round = await lockRound(tx, roundId);
    if (!round || !identificationOf(round).stations) return refuse('not-found');
    return takesBallots(round) ? change(tx, round) : refuse('voting-not-open');
  });
}

export async function listStations(
  roundId: string,
  tx: Transaction = db(),
): Promise<StationState[]> {
  const now = new Date();
  const stations = await tx.station.findMany({
    where: { roundId, expiresAt: { gt: now } },
    include: { session: true },
    orderBy: { number: 'asc' },
  });
  return stations.map((station) => {
    const { id, number, session } = station;
    if (session && session.idleAt > now) return { id, number, state: 'in-use' };
    return { id, number, state: isHandedOver(station) ? 'handed-over' : 'free' };
  });
}

/** The station that a device's cookie makes it. */
export function findStation(token: string): Promise<(Station & { round: Round }) | null> {
  const where = { tokenHash: hashOf(token), expiresAt: { gt: new Date() } };
  return db().station.findUnique({ where, include: { round: true } });
}

/** Gives the token for the device's cookie. The station takes the lowest number that is free. */
export function openStation(actor: Actor, roundId: string): Promise<Result<string>> {
  return runStations(actor, roundId, async (tx) => {
    await tx.station.deleteMany({ where: { roundId, expiresAt: { lte: new Date() } } });
    const taken = await tx.station.findMany({ where: { roundId }, select: { number: true } });
    let number = 1;
    while (taken.some((station) => station.number === number)) number++;
    const token = randomBytes(32).toString('base64url');
    const expiresAt = new Date(Date.now() + STATION_HOURS * 3_600_000);
    await tx.station.create({ data: { roundId, number, tokenHash: hashOf(token), expiresAt } });
    await logAction(tx, actor, 'station.opened', roundId, { station: number });
    return ok(token);
  });
}

interface StationOfRound {
  readonly roundId: string;
  readonly stationId: string;
}

/** Signs out whoever is at the station, and takes back a hand-over. */
export function clearStation(
  actor: Actor,
  { roundId, stationId: id }: StationOfRound,
): Promise<Result> {
  return runStations(actor, roundId, async (tx) => {
    const data = { nextVoter: null, handedAt: null };
    await tx.station.updateMany({ where: { id, roundId }, data });
    await tx.timedSession.deleteMany({ where: { station: { id, roundId } } });
    return ok();
  });
}

export function closeStation(
  actor: Actor,
  { roundId, stationId: id }: StationOfRound,
): Promise<Result> {
  return runStations(actor, roundId, async (tx) => {
    const station = await tx.station.findUnique({ where: { id, roundId } });
    if (!station) return refuse('not-found');
    await tx.station.delete({ where: { id } });
    await logAction(tx, actor, 'station.closed', roundId, { station: station.number });
    return ok();
  });
}
