import { pool } from './client';

/** Throws unless the database answers. */
export async function checkHealth(): Promise<void> {
  await pool().query('SELECT 1');
}
