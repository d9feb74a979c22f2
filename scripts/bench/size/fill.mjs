import { keyedHash } from '@/lib/platform/env/secrets';
import { query } from '../support/server.mjs';

/** Adds voters with a code each, who have all voted. They take the imported ballots in turn. */
export async function fillRound(server, voters) {
  const [{ secret }] = (await query(server, 'SELECT secret FROM "RoundSecret"')).rows;
  const key = keyedHash('ballot-key', secret, server.settings.EVENSHARE_SECRET).toString('hex');
  // Written without the row-by-row checks, to save minutes.
  await query(
    server,
    `SET session_replication_role = replica;
     CREATE TEMP TABLE sample AS
       SELECT row_number() OVER () - 1 AS n, "budgetId", vote, points FROM "OpenBallot";
     CREATE TEMP TABLE added AS SELECT n, gen_random_uuid() AS id FROM generate_series(1, ${voters}) n;
     DELETE FROM "OpenBallot";
     INSERT INTO "Voter" (id, "roundId", source) SELECT a.id, r.id, 'code' FROM added a, "Round" r;
     INSERT INTO "VotingCode" (hash, "voterId") SELECT sha256(uuid_send(id)), id FROM added;
     INSERT INTO "OpenBallot" ("budgetId", "voterTag", "maskedVoter", tracker, vote, points)
       SELECT "budgetId", tag, mask_voter('\\x${key}', tag, id), md5(id::text), vote, points
       FROM added a JOIN sample s ON s.n = a.n % (SELECT count(*) FROM sample),
         voter_tag('\\x${key}', "budgetId", id) tag`,
  );
  await query(server, 'VACUUM ANALYZE');
  await query(server, 'CHECKPOINT');
}
