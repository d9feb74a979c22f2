import { ok, refuse, type Result } from '@/lib/core/basics/result';
import type { Actor } from '@/lib/platform/access/actor';
import { checkProviders } from '@/lib/platform/access/check-providers';
import { can } from '@/lib/platform/access/permissions';
import { translatorFor } from '@/lib/platform/i18n/translator';
import type { Arrival } from './arrival';
import { checkAddress, checkProxy } from './check-address';
import { checkDatabase } from './check-database';
import { checkClock, checkDisk } from './check-machine';
import { checkMail, checkSms } from './check-messages';
import { type Finding, fine, type Level, problem, reasonOf, type Topic } from './finding';

export type Report = readonly { readonly topic: Topic; readonly findings: readonly Finding[] }[];

interface Circumstances {
  /** Of the administrator's own request, which has come the way that residents' do. */
  readonly arrival?: Arrival;
  /** Why the database could not be opened. What needs it is then left out. */
  readonly databaseError?: unknown;
}

/** Changes nothing, and reaches only what the settings name. */
export async function checkInstallation(
  actor: Actor,
  { arrival, databaseError }: Circumstances = {},
): Promise<Result<Report>> {
  if (!can(actor, 'city.manage')) return refuse('forbidden');
  const visit = checkAddress();
  const checks: Record<Topic, () => Promise<Finding[]>> = {
    database: async () =>
      databaseError
        ? [problem('databaseUnusable', { reason: reasonOf(databaseError) })]
        : checkDatabase(),
    mail: checkMail,
    sms: checkSms,
    providers: checkIdentityProviders,
    address: async () => (await visit).findings,
    proxy: async () => checkProxy(arrival ?? (await visit).arrival),
    clock: async () => (databaseError ? [] : checkClock((await visit).clock)),
    disk: async () => (databaseError ? [] : checkDisk()),
  };
  const failed = (error: unknown) =>
    databaseError ? [] : [problem('failed', { reason: reasonOf(error) })];
  const report = await Promise.all(
    (Object.keys(checks) as Topic[]).map(async (topic) => ({
      topic,
      findings: await checks[topic]().catch(failed),
    })),
  );
  return ok(report.filter(({ findings }) => findings.length > 0));
}

async function checkIdentityProviders(): Promise<Finding[]> {
  const findings = (await checkProviders()).map(({ name, problem: reason }) =>
    reason ? problem('providerProblem', { name, reason }) : fine('providerWorks', { name }),
  );
  return findings.length > 0 ? findings : [fine('noProviders')];
}

export function summarise(report: Report): { level: Level; text: string } {
  const levels = report.flatMap(({ findings }) => findings.map(({ level }) => level));
  const count = (wanted: Level) => levels.filter((level) => level === wanted).length;
  const [problems, warnings] = [count('problem'), count('warning')];
  return {
    level: problems > 0 ? 'problem' : warnings > 0 ? 'warning' : 'ok',
    text: translatorFor('en', 'doctor')('summary', { problems, warnings }),
  };
}
