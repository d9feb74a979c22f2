import type { Actor } from '@/lib/auth/actor';
import { loadBallotBox } from '@/lib/ballots/ballot-box';
import { db } from '@/lib/db/client';
import { currencyOf, type RoundReport } from '@/lib/explain/round-report';
import type { Round } from '@/lib/models';
import { PICTURE_VIEWS } from '@/lib/pictures/picture-view';
import { storedReports } from './stored-reports';
import { maySeeResults } from './stored-results';

/** All that the results pages show, read without touching a ballot. */
export async function roundReport(actor: Actor, round: Round): Promise<RoundReport | undefined> {
  const box = maySeeResults(actor, round) && (await loadBallotBox(round));
  if (!box) return undefined;
  const roundId = round.id;
  const [reports, turnouts, amendments, projects] = await Promise.all([
    storedReports(box.budgets),
    db().turnout.findMany({ where: { budget: { roundId } } }),
    db().amendment.findMany({ where: { roundId, kind: 'project_withdrawn' } }),
    db().project.findMany({
      where: { roundId, status: 'approved' },
      select: {
        publicId: true,
        budgetId: true,
        latitude: true,
        longitude: true,
        pictures: { ...PICTURE_VIEWS, take: 1 },
      },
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
    const own = projects.filter(({ budgetId }) => budgetId === rowId);
    const places = own.flatMap(({ publicId: project, latitude, longitude }) =>
      latitude === null || longitude === null ? [] : [{ project, latitude, longitude }],
    );
    const pictures = own.flatMap(({ publicId: project, pictures }) =>
      pictures.map((picture) => ({ project, picture })),
    );
    return {
      id,
      name,
      district,
      turnout: { online, paper },
      withdrawn,
      places,
      pictures,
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
