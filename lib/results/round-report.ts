import type { Actor } from '@/lib/auth/actor';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { db } from '@/lib/db/client';
import { currencyOf, type RoundReport } from '@/lib/explain/round-report';
import type { Round } from '@/lib/models';
import { storedReports } from './stored-reports';
import { maySeeResults } from './stored-results';

/** All that the results pages show, read without touching a ballot. */
export async function roundReport(actor: Actor, round: Round): Promise<RoundReport | undefined> {
  const box = maySeeResults(actor, round) && (await loadBallotBox(round));
  if (!box) return undefined;
  const roundId = round.id;
  const [reports, turnouts, amendments, located] = await Promise.all([
    storedReports(box.budgets),
    db().turnout.findMany({ where: { budget: { roundId } } }),
    db().amendment.findMany({ where: { roundId, kind: 'project_withdrawn' } }),
    db().project.findMany({
      where: { roundId, status: 'approved', latitude: { not: null }, longitude: { not: null } },
      select: { publicId: true, budgetId: true, latitude: true, longitude: true },
      orderBy: { publicId: 'asc' },
    }),
  ]);
  const { name, city, currency, budgets: frozen } = box.settings;
  const budgets = box.budgets.map(({ id, name, district, rowId }, at) => {
    const { online, paper } = turnouts.find(({ budgetId }) => budgetId === rowId)!;
    const withdrawn = amendments.flatMap(({ projectPublicId, reason }) => {
      const project = frozen[at].projects.find(({ id }) => id === projectPublicId);
      return project ? [{ id: project.id, name: project.name, reason }] : [];
    });
    const places = located
      .filter(({ budgetId }) => budgetId === rowId)
      .map((row) => ({
        project: row.publicId,
        latitude: row.latitude!,
        longitude: row.longitude!,
      }));
    return {
      id,
      name,
      district,
      turnout: { online, paper },
      withdrawn,
      places,
      report: reports[at],
    };
  });
  return {
    name,
    city,
    currency: currencyOf(reports[0], currency),
    status: round.phase === 'published' ? 'published' : 'preview',
    publishedAt: round.publishedAt?.toISOString(),
    fingerprint: box.fingerprint,
    budgets,
  };
}
