import { createPool } from '@/lib/platform/db/pool';

const ABANDONED_AFTER = '8 seconds';
// A machine that vanishes closes no connection.
const ABANDONED_THOUGH_CONNECTED_AFTER = '2 minutes';
const SIGHTINGS = 3;

export interface Heartbeat {
  /** Renews the locks of the runner's jobs, and frees those of dead processes. */
  beat(runnerId: string, underWay: readonly string[]): Promise<void>;
  stop(): Promise<void>;
}

/**
 * The queue alone would leave a crashed process's jobs locked for four hours. A stalled process
 * renews no lock either, but its connection stays open, and bears the name that is on its locks.
 */
export function startHeartbeat(): Heartbeat {
  // Apart from the pool, where it could wait behind requests.
  const connection = createPool({ max: 1, idleTimeoutMillis: 0 });
  let sightings = new Map<string, number>();

  async function beat(runnerId: string, underWay: readonly string[]): Promise<void> {
    const { rows } = await connection.query<{ lock: string | null }>(
      `WITH renewed AS (
         UPDATE graphile_worker._private_jobs SET locked_at = now()
         WHERE id = ANY($2) AND locked_at IS NOT NULL
       )
       SELECT set_config('application_name', $1, false), id || ' ' || locked_at AS lock
       FROM (SELECT) always LEFT JOIN graphile_worker._private_jobs ON locked_at IS NOT NULL`,
      [runnerId, underWay],
    );
    // After an outage or a paused host every lock is old, so its holder gets time to renew it.
    const locks = rows.flatMap(({ lock }) => lock ?? []);
    sightings = new Map(locks.map((lock) => [lock, (sightings.get(lock) ?? 0) + 1]));
    const unchanged = locks.filter((lock) => sightings.get(lock)! >= SIGHTINGS);
    if (unchanged.length === 0) return;
    await connection.query(
      `UPDATE graphile_worker._private_jobs SET locked_at = NULL, locked_by = NULL
       WHERE id || ' ' || locked_at = ANY($2) AND locked_at < now() - CASE
         WHEN locked_by <> $1 AND locked_by IN (SELECT application_name FROM pg_stat_activity)
         THEN $4::interval ELSE $3::interval END`,
      [runnerId, unchanged, ABANDONED_AFTER, ABANDONED_THOUGH_CONNECTED_AFTER],
    );
  }
  return { beat, stop: () => connection.end() };
}
