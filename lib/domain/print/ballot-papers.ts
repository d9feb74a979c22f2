import { formatsFor } from '@/lib/core/basics/locale-formats';
import { allowanceOn } from '@/lib/core/election/across-budgets';
import { toAmount } from '@/lib/core/election/amounts';
import type { BallotLimits } from '@/lib/core/election/limits';
import { rulesInWords } from '@/lib/core/explain/rules-words';
import { wordsFor } from '@/lib/core/explain/words';
import { budgetRules } from '@/lib/domain/budgets/budget-rules';
import { byQuestion } from '@/lib/core/election/questions';
import { hasCosts } from '@/lib/core/election/round-kind';
import { limitSentences } from '@/lib/domain/ballots/limit-sentences';
import { leftoverSentences } from '@/lib/domain/budgets/leftover-sentences';
import { leftoverNoteOf } from '@/lib/domain/budgets/linked-budgets';
import type { CityProfile } from '@/lib/domain/city/profile';
import { acrossBudgetsOf } from '@/lib/domain/rounds/across-budgets';
import { wordingOf } from '@/lib/domain/rounds/wording';
import { db } from '@/lib/platform/db/client';
import type { Round } from '@/lib/platform/db/models';
import { translatorFor } from '@/lib/platform/i18n/translator';
import { makePdf, PAGE } from './pdf';

const ROW = { least: 32, box: 22, number: PAGE.left + 44, cost: 110 };

/** A budget's blank ballot paper, with its projects in the order of their numbers. */
export async function ballotPaperPdf(
  city: CityProfile,
  round: Round,
  budgetId: string,
): Promise<Uint8Array<ArrayBuffer> | undefined> {
  const budget = await db().budget.findFirst({
    where: { roundId: round.id, publicId: budgetId },
    include: {
      projects: {
        where: { status: 'approved' },
        select: { publicId: true, name: true, cost: true, categories: true, question: true },
      },
    },
  });
  if (!budget) return undefined;
  const t = translatorFor(city.locale, 'print', wordingOf(round));
  const rules = translatorFor(city.locale, 'ballot', wordingOf(round));
  const formats = formatsFor(city.locale, city.timeZone);
  const money = (amount: string): string => formats.money(amount, round.currency);
  const projects = byQuestion(
    budget.projects.map((project) => ({
      ...project,
      id: project.publicId,
      question: project.question ?? undefined,
    })),
  ).flatMap(([, answers]) => answers);
  const { ballotType } = budget;
  const { maxDistricts, allowance } = await acrossBudgetsOf(round);
  const limits = limitSentences(
    {
      ballotType,
      limits: budget.limits as BallotLimits,
      allowance: allowanceOn(budgetId, allowance),
      projects,
    },
    (key, values) => rules(`rules.${key}`, values),
    money,
  );
  if (maxDistricts && budget.districtId)
    limits.push(rules('district.several', { most: maxDistricts }));
  const limitedCategories = new Set(
    (budget.limits as BallotLimits).byCategory?.map(({ category }) => category),
  );
  const leftovers = leftoverSentences(
    await leftoverNoteOf(budget.roundId, budget.publicId),
    (key, values) => rules(`rules.${key}`, values),
  );
  const stake = !hasCosts(round)
    ? rules('rules.seats', { count: Number(budget.amount) })
    : [rules('rules.budget', { amount: money(toAmount(budget.amount)) }), ...leftovers].join(' ');

  const words = wordsFor(translatorFor(city.locale, 'explain', wordingOf(round)), formats, round);
  const counting = `${words.t('rules.title')}. ${rulesInWords(words, await budgetRules(budget.id))}`;

  return makePdf({ title: `${round.name}: ${budget.name}`, locale: city.locale }, (pdf) => {
    const right = PAGE.left + PAGE.width;
    const rule = (y: number): void =>
      void pdf.moveTo(PAGE.left, y).lineTo(right, y).lineWidth(0.5).stroke('#999999');
    let page = 0;
    const addPage = (): void => {
      const footer = t('paper.page', { budget: budget.name, page: ++page });
      pdf.addPage().font('regular').fontSize(9);
      pdf.text(footer, PAGE.left, PAGE.bottom + 8, {
        width: PAGE.width,
        height: 12,
        ellipsis: true,
      });
      pdf.y = PAGE.top;
    };

    addPage();
    pdf.fontSize(11).text(`${city.name} · ${round.name}`).moveDown(0.3);
    pdf
      .font('bold')
      .fontSize(20)
      .text(t('paper.title', { budget: budget.name }))
      .moveDown(0.4);
    pdf.font('regular').fontSize(12);
    pdf.text(`${stake} ${t(`paper.how.${ballotType}`)}`);
    pdf.moveDown(0.4).font('bold');
    for (const sentence of limits) pdf.text(`• ${sentence}`);
    pdf.moveDown(0.4).font('regular').fontSize(10).text(t('paper.final')).moveDown(1.6);
    pdf.fontSize(11).text(t('paper.voter'));
    rule(pdf.y + 2);

    const widestId = Math.max(
      0,
      ...projects.map(({ publicId }) => pdf.font('bold').widthOfString(publicId)),
    );
    const idWidth = Math.min(widestId + 2, 110);
    const nameLeft = ROW.number + idWidth + 10;
    const name = { width: right - ROW.cost - nameLeft, height: 200, ellipsis: true };
    let y = pdf.y + 22;
    for (const [at, project] of projects.entries()) {
      if (project.question && project.question !== projects[at - 1]?.question) {
        const heading = { width: PAGE.width };
        const height = pdf.font('bold').fontSize(13).heightOfString(project.question, heading) + 22;
        const answers = projects.filter(({ question }) => question === project.question);
        if (y > PAGE.top && y + height + answers.length * ROW.least > PAGE.bottom) {
          addPage();
          y = PAGE.top;
        }
        pdf
          .font('bold')
          .fontSize(13)
          .text(project.question, PAGE.left, y + 16, heading);
        y += height;
      }
      pdf.font('regular').fontSize(11);
      const limited = project.categories.filter((category) => limitedCategories.has(category));
      const label = limited.length > 0 ? `${project.name} [${limited.join(', ')}]` : project.name;
      const textHeight = Math.max(
        pdf.heightOfString(label, name),
        pdf.font('bold').heightOfString(project.publicId, { width: idWidth }),
      );
      const height = Math.max(ROW.least, textHeight + 18);
      if (y + height > PAGE.bottom) {
        addPage();
        y = PAGE.top;
      }
      pdf
        .rect(PAGE.left, y + 5, ballotType === 'approval' ? ROW.box : 34, ROW.box)
        .lineWidth(1.2)
        .stroke('black');
      pdf
        .font('bold')
        .fontSize(11)
        .text(project.publicId, ROW.number, y + 10, { width: idWidth });
      pdf.font('regular').text(label, nameLeft, y + 10, name);
      const cost = !hasCosts(round) ? '' : money(toAmount(project.cost!));
      pdf.text(cost, right - ROW.cost, y + 10, {
        width: ROW.cost,
        align: 'right',
      });
      rule((y += height));
    }

    const small = { width: PAGE.width, height: PAGE.bottom - PAGE.top - 12, ellipsis: true };
    if (y + 12 + pdf.fontSize(9).heightOfString(counting, { width: PAGE.width }) > PAGE.bottom) {
      addPage();
      y = PAGE.top;
    }
    pdf.text(counting, PAGE.left, y + 12, small);
  });
}
