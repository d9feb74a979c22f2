import { pool } from './client';

/** Runs `work` while no other process holds the same name. A crash releases the lock. */
export async function withLock<T>(name: string, work: () => Promise<T>): Promise<T> {
  const connection = await pool().connect();
  try {
    // Held by a transaction rather than the session, so that it also works through a pooler.
    await connection.query('BEGIN');
    await connection.query('SELECT pg_advisory_xact_lock(hashtextextended($1, 0))', [name]);
    return await work();
  } finally {
    await connection.query('ROLLBACK').then(
      () => connection.release(),
      (error: Error) => connection.release(error),
    );
  }
}
