import { EventEmitter } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { Logger, run, type Runner, type TaskList, type WorkerEvents } from 'graphile-worker';
import { pool } from '@/lib/platform/db/client';
import { logFault } from '@/lib/platform/env/events';
import { startHeartbeat } from './heartbeat';

const HEARTBEAT_MS = 2000;
const STOP_PATIENCE_MS = 5000;

// A job's own failure is logged from its event, which names the task.
const logger = new Logger(() => (level, message, meta) => {
  if (level === 'error' && !meta?.job) logFault('jobs.failed', meta?.error ?? message);
});

/** Runs queued jobs until stopped, outlasting a database outage and taking over from a crash. */
export function startJobs(
  taskList: TaskList,
  queueWhatIsDue: () => Promise<void>,
  isDatabaseUp: () => boolean = () => true,
  concurrency = 4,
): { stop(): Promise<void> } {
  const underWay = new Set<string>();
  const events = new EventEmitter() as WorkerEvents;
  events.on('job:start', ({ job }) => underWay.add(job.id));
  events.on('job:complete', ({ job }) => underWay.delete(job.id));
  events.on('job:error', ({ job, error }) => {
    logFault('job.failed', error, { task: job.task_identifier, attempt: job.attempts });
  });

  const heartbeat = startHeartbeat();
  let runnerId = '';
  const beat = () => heartbeat.beat(runnerId, [...underWay]);
  events.on('pool:create', ({ workerPool }) => (runnerId = workerPool.id));

  let runner: Runner | undefined;
  async function ensureRunner(): Promise<void> {
    if (runner) return;
    runner = await run({
      pgPool: pool(),
      taskList,
      events,
      logger,
      concurrency,
      parsedCronItems: [],
      noHandleSignals: true,
      // They belong to a session, which a pooler does not keep.
      noPreparedStatements: true,
      gracefulShutdownAbortTimeout: 1000,
    });
    void runner.promise.catch(() => {}).then(() => (runner = undefined));
    await beat();
  }

  const stopping = new AbortController();
  async function repeat(step: () => Promise<void>): Promise<void> {
    while (!stopping.signal.aborted) {
      if (isDatabaseUp()) await step().catch((error) => logFault('jobs.failed', error));
      await sleep(HEARTBEAT_MS, undefined, stopping).catch(() => {});
    }
  }
  const supervision = Promise.all([
    repeat(beat),
    repeat(() => ensureRunner().then(queueWhatIsDue)),
  ]);

  return {
    async stop() {
      stopping.abort();
      const stopped = supervision
        .then(() => runner?.stop())
        .finally(heartbeat.stop)
        .catch(() => {});
      await Promise.race([stopped, sleep(STOP_PATIENCE_MS, undefined, { ref: false })]);
    },
  };
}
