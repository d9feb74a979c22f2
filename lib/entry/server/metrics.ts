import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';
import { pool } from '@/lib/platform/db/pool';
import { BALLOT_OUTCOMES, LOG_EVENTS, type LogEvent, logFault } from '@/lib/platform/env/events';
import { jobBacklog } from '@/lib/platform/jobs/backlog';

export interface Metrics {
  countRequest(kind: string, status: number, seconds: number): void;
  /** In Prometheus's text format. */
  read(): Promise<string>;
}

const SECONDS = [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10];

/** Counts for this process. Nothing here is about a project or a person. */
export function startMetrics(isDatabaseUp: () => boolean): Metrics {
  const registry = new Registry();
  collectDefaultMetrics({ register: registry });
  const named = (name: string, help: string, ...labelNames: string[]) => ({
    name: `evenshare_${name}`,
    help,
    labelNames,
    registers: [registry],
  });

  const requests = new Histogram({
    ...named('request_duration_seconds', 'Time to answer a request', 'kind', 'status'),
    buckets: SECONDS,
  });
  const ballots = new Counter(named('ballots_total', 'Ballots sent, cast or refused', 'outcome'));
  const faults = new Counter(named('faults_total', 'Errors written to the log', 'event'));
  const up = new Gauge(named('database_up', '1 while the database answers'));
  const connections = new Gauge(named('database_connections', 'The pool’s connections', 'state'));
  const queued = new Gauge(named('database_queue', 'Queries that wait for a connection'));
  const due = new Gauge(named('jobs_due', 'Jobs whose time has come', 'task'));
  const failing = new Gauge(named('jobs_failing', 'Jobs whose last attempt failed', 'task'));
  const delay = new Gauge(named('jobs_delay_seconds', 'How long the oldest has been due', 'task'));

  ballots.inc({ outcome: 'cast' }, 0);
  BALLOT_OUTCOMES.subscribe((outcome) => ballots.inc({ outcome: String(outcome) }));
  LOG_EVENTS.subscribe((entry) => {
    const { level, event } = entry as LogEvent;
    if (level === 'error') faults.inc({ event });
  });

  async function readJobs(): Promise<void> {
    const backlog = await jobBacklog().catch((error) => logFault('metrics.failed', error));
    for (const gauge of [due, failing, delay]) gauge.reset();
    for (const { task, ...jobs } of backlog ?? []) {
      due.set({ task }, jobs.due);
      failing.set({ task }, jobs.failing);
      delay.set({ task }, jobs.delaySeconds);
    }
  }

  return {
    countRequest: (kind, status, seconds) => requests.observe({ kind, status }, seconds),
    async read() {
      const { totalCount, idleCount, waitingCount } = pool();
      connections.set({ state: 'busy' }, totalCount - idleCount);
      connections.set({ state: 'idle' }, idleCount);
      queued.set(waitingCount);
      up.set(Number(isDatabaseUp()));
      // The figures of a server in trouble must not wait in its queue.
      if (isDatabaseUp() && waitingCount === 0) await readJobs();
      return registry.metrics();
    },
  };
}
