import { createTranslator } from 'next-intl';
import { formatsFor } from '@/lib/core/basics/locale-formats';
import { count, createElection } from '@/lib/core/counting';
import { explain } from '@/lib/core/explain/explain';
import { explanationOf, labelOf } from '@/lib/core/explain/project-words';
import { findProject } from '@/lib/core/explain/report';
import { wordsFor } from '@/lib/core/explain/words';
import { catalogueFor } from '@/lib/platform/i18n/catalogue';

const onError = (error) => {
  throw error;
};
export const words = wordsFor(
  createTranslator({ locale: 'en', messages: catalogueFor('en').explain, onError }),
  formatsFor('en'),
  { kind: 'budget', currency: 'EUR' },
);

/** `ballots` maps "a,b" or "a:3,b:1" to how many voters cast it. */
export function explained(budget, costs, ballots, options = {}, ballotType = 'approval') {
  const election = createElection({
    budget: String(budget),
    ballotType,
    projects: Object.entries(costs).map(([id, cost]) => ({
      id,
      name: id,
      cost: String(cost),
      categories: id.startsWith('park') ? ['Green'] : [],
    })),
    ballots: Object.entries(ballots).flatMap(([marks, voters]) =>
      Array(voters).fill(choices(marks)),
    ),
  });
  const report = explain(election, count(election, { completion: 'none', ...options }));
  const project = (id) => findProject(report, id);
  return {
    report,
    project,
    why: (id) => explanationOf(words, report, project(id)),
    label: (id) => labelOf(words, report, project(id)),
  };
}

const choices = (marks) =>
  (marks ? marks.split(',') : []).map((mark) => {
    const [project, points] = mark.split(':');
    return points ? { project, points: Number(points) } : { project };
  });
