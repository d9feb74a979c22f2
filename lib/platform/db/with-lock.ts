import { withConnection } from './with-connection';

/** Runs `work` while no other process holds the same name. A crash releases the lock. */
export function withLock<T>(name: string, work: () => Promise<T>): Promise<T> {
  return withConnection(async (client) => {
    // Held by a transaction rather than the session, so that it also works through a pooler.
    await client.query('BEGIN');
    await client.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
    return work();
  });
}
