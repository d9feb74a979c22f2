import { castBallot } from '@/lib/domain/ballots/cast-ballot';
import { enterPaperBallots } from '@/lib/domain/paper/enter-paper-ballots';
import { votersKnownAs } from '@/lib/domain/voters/find-voters';
import { db } from '@/lib/platform/db/client';
import { readChain } from '@/lib/platform/log/read-log';
import { importRoll, TWO_DISTRICTS } from './imports';
import { openRound } from './rounds';

const addressOf = (round, number) => `${number}.${round.slug}@example.org`;

/**
 * Projects 1 to 3 are citywide, 4 to 6 in North (points) and 7 to 9 in South (ranked). Voter 001
 * lives in North and has an e-mail address, 002 lives in South, and 003 has no district.
 */
export async function paperRound(administrator, settings = {}) {
  const round = await openRound({ budgets: TWO_DISTRICTS, voters: 1, ...settings });
  const roll = `id;district;email\n001;North;${addressOf(round, '001')}\n002;South;\n003;;`;
  await importRoll(administrator, round, roll);
  const voters = await votersKnownAs(round.id, ['001', '002', '003']);
  const idOf = (number) => voters.get(number).id;
  const enter = (number, typed, actor = administrator) =>
    enterPaperBallots(actor, round, idOf(number), typed);
  const online = (number, project, contact) =>
    castBallot(
      round.slug,
      { voterId: idOf(number), contact },
      { budget: 'citywide', choices: [{ project }] },
    );
  return { round, idOf, enter, online };
}

/** What a close would seal now. */
export async function ballotsIn({ id: roundId }) {
  const ballots = await db().$queryRaw`
    SELECT vote, points FROM standing_ballots o JOIN "Budget" b ON b.id = o."budgetId"
    WHERE b."roundId" = ${roundId}::uuid`;
  return ballots.map(({ vote, points }) => (points ? `${vote}:${points}` : vote)).sort();
}

/** The templates of the mails that wait for a voter. */
export async function mailsTo(round, number) {
  const mails = await db().$queryRaw`
    SELECT payload->>'template' AS template FROM graphile_worker._private_jobs
    WHERE payload->>'to' = ${addressOf(round, number)} ORDER BY id`;
  return mails.map(({ template }) => template);
}

export async function logged(round, action) {
  const entries = (await readChain(round.id)).filter((entry) => entry.action === action);
  return entries.map(({ details }) => JSON.parse(details));
}

/** Stands in for the passing of time, behind the database's guards. Gives the round afresh. */
export async function moveDeadline({ id }, { hoursAgo }, database = db()) {
  const votingClosesAt = new Date(Date.now() - hoursAgo * 3_600_000);
  const [, round] = await database.$transaction([
    database.$executeRaw`SET LOCAL session_replication_role = replica`,
    database.round.update({ where: { id }, data: { votingClosesAt } }),
  ]);
  return round;
}
