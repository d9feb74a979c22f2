import { ok, refuse, type Result } from '@/lib/core/basics/result';
import { logEvent } from '@/lib/platform/env/events';
import { secretCheck } from '@/lib/platform/env/secrets';
import { pool } from './pool';
import type { Transaction } from './transaction';

export const WRONG_SECRET =
  'This is not the server secret that the database has been used with. Give the same ' +
  'EVENSHARE_SECRET or --data as before. If that secret is lost or retired, add --new-secret once.';

/** The database remembers the first secret that it meets, until it is told to adopt another. */
export async function isKnownSecret(adopt = false): Promise<boolean> {
  const { rows } = await pool().query<{ hash: string }>(
    `INSERT INTO "SecretCheck" AS known (hash) VALUES ($1)
     ON CONFLICT (id) DO UPDATE SET hash = CASE WHEN $2 THEN $1 ELSE known.hash END
     RETURNING hash`,
    [secretCheck(), adopt],
  );
  return rows[0].hash === secretCheck();
}

/** A round that is opened, closed or signed with another secret cannot be mended afterwards. */
export async function requireKnownSecret(tx: Transaction): Promise<Result> {
  const known = await tx.secretCheck.findFirst();
  if (!known || known.hash === secretCheck()) return ok();
  // A scheduled step has nobody else to tell.
  logWrongSecret();
  return refuse('unknown-server-secret');
}

export function logWrongSecret(): void {
  logEvent({ level: 'error', event: 'secret.wrong', facts: { advice: WRONG_SECRET } });
}
