import { getTranslations } from 'next-intl/server';
import { refuse } from '@/lib/core/basics/result';
import { fullName } from '@/lib/core/election/questions';
import { projectOutcomeOf } from '@/lib/core/explain/project-words';
import { findProject } from '@/lib/core/explain/report';
import { totalsOf, type RoundReport } from '@/lib/core/explain/round-report';
import { scoreText } from '@/lib/core/explain/words';
import { cityProfile } from '@/lib/domain/city/profile';
import { drawPreview, type PreviewText } from '@/lib/domain/results/preview-image';
import { roundReport } from '@/lib/domain/results/round-report';
import { findPublicRound } from '@/lib/domain/rounds/find-round';
import { route } from '@/lib/web/api/route';
import { getWords } from '@/lib/web/i18n/get-words';

export const GET = route<{ slug: string }>('public', async ({ actor, params, request }) => {
  const round = await findPublicRound(params.slug);
  const report = round && (await roundReport(actor, round));
  const city = await cityProfile();
  const project = new URL(request.url).searchParams.get('project');
  const text =
    report &&
    (await (project === null ? roundText(report, city.name) : projectText(report, project)));
  if (!text) return refuse('not-found');
  return new Response(await drawPreview(text, city.accent), {
    headers: {
      'Content-Type': 'image/png',
      'Cache-Control': 'public, max-age=86400',
      Vary: 'Accept-Language, Cookie',
    },
  });
});

async function roundText(round: RoundReport, city: string): Promise<PreviewText> {
  const t = await getTranslations('results');
  const { amount } = await getWords(round);
  const { funded, spent, ballots } = totalsOf(round.budgets);
  return {
    eyebrow: `${t('title')} · ${city}`,
    title: round.name,
    headline: t('image.funded', { funded }),
    facts: t('image.facts', { spent: amount(spent), ballots }),
  };
}

async function projectText(round: RoundReport, id: string): Promise<PreviewText | undefined> {
  const words = await getWords(round);
  for (const { report } of round.budgets) {
    const project = findProject(report, id);
    if (!project) continue;
    return {
      eyebrow: round.name,
      title: fullName(project),
      headline: words.t(`outcome.${projectOutcomeOf(project)}`),
      facts: `${scoreText(words, report, project)} · ${words.amount(project.cost)}`,
    };
  }
  return undefined;
}
