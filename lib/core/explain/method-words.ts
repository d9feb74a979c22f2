import type { Report, Shares } from './report';
import { lastStepsInWords, ruleText } from './rules-words';
import { ORDER, type Words } from './words';

/** How this count went, as short paragraphs. */
export function methodOf(words: Words, report: Report): string[] {
  const { t } = words;
  const { method, options, shares, ballots, longestBallot } = report;
  if (options.decisions) return [t('decisions.method')];
  if (ballots === 0) return [t('method.noBallots')];

  const rule = [ruleText(words, method, options)];
  if (words.inSeats) rule.push(t('method.seats', { budget: words.amount(report.budget) }));
  if (method === 'mes' || method === 'ees') {
    rule.push(t('method.order', { order: ORDER[options.utility] }));
  }
  if (report.ballotType === 'ranked') rule.push(t('method.rankPoints', { longest: longestBallot }));
  if (options.substituteGroups.length > 0) rule.push(t('method.substitutes'));

  const completion = shares ? sharesText(words, report, shares) : [];
  if (method !== 'greedy' && ['utilitarian', 'add1u'].includes(options.completion)) {
    const added = report.steps.filter(({ by }) => by === 'utilitarian').length;
    completion.push(t('method.topUp', { added }));
  }
  return [rule, completion, comparisonText(words, report), lastStepsInWords(words, options)]
    .filter((sentences) => sentences.length > 0)
    .map((sentences) => sentences.join(' '));
}

function sharesText({ t, amount, figure }: Words, report: Report, shares: Shares): string[] {
  const { even, first, final, stoppedBy } = shares;
  const { budget, ballots, options } = report;
  const sentences = [t('method.share', { budget: amount(budget), ballots, share: figure(even) })];
  if (first.exact !== even.exact) sentences.push(t('method.roundedDown', { first: figure(first) }));
  if (stoppedBy && final.exact !== first.exact) {
    sentences.push(
      t('method.raised', { final: figure(final) }),
      t(`method.stop.${options.completion === 'add-opt-skip' ? 'best' : stoppedBy}`),
    );
  }
  return sentences;
}

export function comparisonText({ t }: Words, { comparisonStep, options }: Report): string[] {
  if (!comparisonStep || options.rule === 'greedy') return [];
  const { preferRule, preferGreedy: preferUsual, replaced } = comparisonStep;
  const values = { preferRule, preferUsual, rule: t(`rule.${options.rule}`) };
  return [
    t(replaced ? 'method.replaced' : 'method.kept', values),
    t('method.betterOff', { comparison: options.comparison }),
  ];
}
