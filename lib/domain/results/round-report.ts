import { usedFallback } from '@/lib/core/election/fallback';
import { givesByTurnout, receivedBy } from '@/lib/core/election/leftovers';
import { fullName } from '@/lib/core/election/questions';
import { unitOf, type RoundReport } from '@/lib/core/explain/round-report';
import { loadElectionDefinition } from '@/lib/domain/ballots/election-definition';
import type { Actor } from '@/lib/platform/access/actor';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { PICTURE_VIEWS } from '@/lib/platform/pictures/picture-view';
import { leftoversOf } from './leftovers';
import { storedReports } from './stored-reports';
import { maySeeResults } from './stored-results';

/** All that the results pages show, read without touching a ballot. */
export async function roundReport(actor: Actor, round: Round): Promise<RoundReport | undefined> {
  const definition = maySeeResults(actor, round) && (await loadElectionDefinition(round));
  if (!definition) return undefined;
  const roundId = round.id;
  const counted = definition.budgets.filter(({ rowId }) => !round.setAsideBudgets.includes(rowId));
  const [reports, { transfers }, turnouts, amendments, projects] = await Promise.all([
    storedReports(definition, counted),
    leftoversOf(definition),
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
  const { name, city, currency, budgets: frozen } = definition.settings;
  const frozenProjects = frozen.flatMap(({ projects }) => projects);
  const budgets = counted.map((budget, at) => {
    const { id, name, district, rowId } = budget;
    const given = transfers.find(({ from }) => from === id);
    const { online, paper } = turnouts.find(({ budgetId }) => budgetId === rowId)!;
    const withdrawn = amendments.flatMap(({ projectPublicId, reason }) => {
      const project = frozenProjects.find(({ id }) => id === projectPublicId);
      return project && budget.withdrawn.includes(project.id)
        ? [{ id: project.id, name: fullName(project), reason }]
        : [];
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
      received: receivedBy(id, transfers),
      passedOn: given && {
        to: frozen.find((receiver) => receiver.id === given.to)!.name,
        amount: given.amount,
        byTurnout: givesByTurnout(budget),
      },
      insteadOf: usedFallback(budget, reports[at].options) ? budget.options.rule : undefined,
      report: reports[at],
    };
  });
  const setAside = definition.budgets.filter((budget) => !counted.includes(budget));
  return {
    name,
    city,
    ...unitOf(reports[0], currency),
    status: round.phase === 'published' ? 'published' : 'preview',
    publishedAt: round.publishedAt?.toISOString(),
    fingerprint: definition.fingerprint,
    budgets,
    ...(setAside.length > 0 && { setAside: setAside.map(({ id, name }) => ({ id, name })) }),
  };
}
