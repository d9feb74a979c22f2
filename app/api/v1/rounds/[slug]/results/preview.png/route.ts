import { getTranslations } from 'next-intl/server';
import { cityProfile } from '@/lib/city/profile';
import { fateOf } from '@/lib/explain/project-words';
import { findProject } from '@/lib/explain/report';
import { totalsOf, type RoundReport } from '@/lib/explain/round-report';
import { scoreText } from '@/lib/explain/words';
import { route } from '@/lib/http/route';
import { refuse } from '@/lib/result';
import { getWords } from '@/lib/results/get-words';
import { drawPreview, type PreviewText } from '@/lib/results/preview-image';
import { roundReport } from '@/lib/results/round-report';
import { findPublicRound } from '@/lib/rounds/find-round';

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
  const { amount } = await getWords(round.currency);
  const { funded, spent, ballots } = totalsOf(round.budgets);
  return {
    eyebrow: `${t('title')} · ${city}`,
    title: round.name,
    headline: t('image.funded', { funded }),
    facts: t('image.facts', { spent: amount(spent), ballots }),
  };
}

async function projectText(round: RoundReport, id: string): Promise<PreviewText | undefined> {
  const words = await getWords(round.currency);
  for (const { report } of round.budgets) {
    const project = findProject(report, id);
    if (!project) continue;
    return {
      eyebrow: round.name,
      title: project.name,
      headline: words.t(`outcome.${fateOf(project)}`),
      facts: `${scoreText(words, report, project)} · ${words.amount(project.cost)}`,
    };
  }
  return undefined;
}
