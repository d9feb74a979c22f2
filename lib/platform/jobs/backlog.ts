import { pool } from '@/lib/platform/db/pool';

interface Backlog {
  readonly task: string;
  /** Waiting for a free runner. */
  readonly due: number;
  readonly failing: number;
  readonly delaySeconds: number;
}

/** One entry for each task that has jobs, across all instances. */
export async function jobBacklog(): Promise<Backlog[]> {
  const { rows } = await pool().query<Backlog>(
    `SELECT task_identifier AS task,
       count(*) FILTER (WHERE due)::int AS due,
       count(last_error)::int AS failing,
       coalesce(extract(epoch FROM now() - min(run_at) FILTER (WHERE due)), 0)::int AS "delaySeconds"
     FROM graphile_worker.jobs,
       LATERAL (SELECT run_at <= now() AND locked_at IS NULL AND attempts < max_attempts AS due) state
     GROUP BY task`,
  );
  return rows;
}
