import { WRONG_SECRET } from '@/lib/platform/db/check-secret';
import { checkServer } from '@/lib/platform/db/check-server';
import { db, pool } from '@/lib/platform/db/client';
import { config } from '@/lib/platform/env/config';
import { isThisComputer } from '@/lib/platform/env/local-address';
import { secretCheck } from '@/lib/platform/env/secrets';
import { jobBacklog } from '@/lib/platform/jobs/backlog';
import { type Finding, fine, problem, warning } from './finding';

const LATE_SECONDS = 300;
const LONGEST_STEP_SECONDS = 900;
const TIMEOUTS = [
  'statement_timeout',
  'transaction_timeout',
  'idle_in_transaction_session_timeout',
];

/** Each setting's values that keep ballots out of PostgreSQL's log, the best first. */
const DISCREET: Readonly<Record<string, readonly string[]>> = {
  log_statement: ['none', 'ddl'],
  log_min_duration_statement: ['-1'],
  log_min_duration_sample: ['-1'],
  log_transaction_sample_rate: ['0'],
  log_parameter_max_length_on_error: ['0'],
  log_error_verbosity: ['terse'],
};

export async function checkDatabase(): Promise<Finding[]> {
  await checkServer();
  const { rows } = await pool().query(
    'SELECT json_object_agg(name, setting) AS all FROM pg_settings',
  );
  const settings: Record<string, string> = rows[0].all;
  const findings = [fine('databaseWorks', { version: settings.server_version })];

  const known = await db().secretCheck.findFirst();
  if (known && known.hash !== secretCheck()) {
    findings.push(problem('databaseUnusable', { reason: WRONG_SECRET }));
  }
  if (settings.fsync === 'off') findings.push(problem('notDurable'));
  for (const [name, allowed] of Object.entries(DISCREET)) {
    if (allowed.includes(settings[name])) continue;
    findings.push(warning('logsBallots', { name, setting: settings[name], wanted: allowed[0] }));
  }
  for (const name of TIMEOUTS) {
    const seconds = Number(settings[name]) / 1000;
    if (seconds > 0 && seconds < LONGEST_STEP_SECONDS)
      findings.push(warning('timesOut', { name, seconds }));
  }
  return [...findings, ...(await checkEncryption()), ...(await checkJobs())];
}

async function checkEncryption(): Promise<Finding[]> {
  const client = await pool().connect();
  const { host, ssl } = client as unknown as { host: string; ssl: unknown };
  client.release();
  const isLocal = host.startsWith('/') || isThisComputer(config().DATABASE_URL);
  return ssl || isLocal ? [] : [warning('notEncrypted', { host })];
}

async function checkJobs(): Promise<Finding[]> {
  return (await jobBacklog()).flatMap(({ task, failing, delaySeconds }) => [
    ...(failing > 0 ? [warning('jobsFailing', { task, count: failing })] : []),
    // Mail may be waiting its turn under the sending rate.
    ...(delaySeconds > LATE_SECONDS && task !== 'send-mail'
      ? [problem('jobsLate', { task, minutes: Math.round(delaySeconds / 60) })]
      : []),
  ]);
}
