import { supportersForCost, supportersForShare } from '@/lib/core/counting/thresholds';
import { isZero, minus, sum } from './amounts';
import {
  findProject,
  type Limit,
  type LosingReason,
  type Report,
  type ReportProject,
} from './report';
import { scoreText, type Words } from './words';

export function whyItLost(words: Words, report: Report, project: ReportProject): string[] {
  const { t, amount, formats } = words;
  const { supporters, cost, purse: balance } = project;
  const reason = project.reason as LosingReason;
  const facts = { supporters, cost: amount(cost) };
  const short = (held: string): string => amount(minus(cost, held));
  const tooFewFor = (minimum: number): string =>
    t('lost.minSupport', { supporters, minimum, missing: minimum - supporters });
  switch (reason.kind) {
    case 'unsupported':
      return [t('lost.unsupported')];
    case 'too-dear': {
      const { budget, options } = report;
      // With a reserve or a last part, enough votes might have helped after all.
      const key = options.lastPart || options.lastFit ? 'overBudget' : 'tooDear';
      return [t(`lost.${key}`, { ...facts, budget: amount(budget), over: short(budget) })];
    }
    case 'min-support':
      return [tooFewFor(report.options.minSupport)];
    case 'min-score': {
      const minimum = report.options.minScore!;
      return [
        t('lost.minScore', {
          score: scoreText(words, report, project),
          minimum: formats.number(minimum, 18),
          missing: formats.number(minus(minimum, project.score), 18),
        }),
      ];
    }
    case 'withdrawn':
      return [t('lost.withdrawn')];
    case 'min-share': {
      const minimum = Number(supportersForShare(report.options, report.ballots));
      const part = words.part(report.options.minShare!);
      return [t('rules.minShare', { part }), tooFewFor(minimum)];
    }
    case 'min-cost-share': {
      const minimum = supportersForCost(report.options, report.ballots, cost, report.budget) ?? 0;
      const part = words.part(report.options.minCostShare!);
      return [t('rules.minCostShare', { part }), tooFewFor(Number(minimum))];
    }
    case 'stopped': {
      const { lastFit } = report.options;
      const { available } = reason;
      const score = scoreText(words, report, project);
      return [
        t('lost.stopped', {
          ...facts,
          score,
          available: amount(available),
          short: short(available),
        }),
        ...(lastFit ? [t('lost.noReserve', { part: words.part(lastFit) })] : []),
      ];
    }
    case 'behind-stop': {
      const other = findProject(report, reason.stoppedAt)!.name;
      return [t('lost.behindStop', { other, score: scoreText(words, report, project) })];
    }
    case 'limit':
      return [limitText(words, report, project, reason.limit), t('lost.ruledOut', facts)];
    case 'too-few': {
      const { held, needed } = reason;
      const share = words.figure(report.shares!.final);
      return [
        t('lost.tooFew', { ...facts, held: amount(held), short: short(held) }),
        ...(needed ? [t('lost.needed', { share, needed })] : []),
      ];
    }
    case 'shares-spent': {
      const { start, spent, left } = balance!;
      return [
        t('lost.sharesSpent', {
          ...facts,
          start: amount(start.rounded),
          spent: amount(minus(start.rounded, left.rounded)),
          projects: spent.length,
          left: amount(left.rounded),
          short: short(left.rounded),
        }),
      ];
    }
    case 'no-room': {
      const { step, available } = reason;
      return [
        report.method === 'greedy'
          ? t('lost.behindInLine', { score: scoreText(words, report, project), step })
          : t('lost.passedOver', { supporters, step }),
        t('lost.noRoom', { ...facts, available: amount(available), short: short(available) }),
      ];
    }
    case 'short':
    case 'penniless':
      return [t(`lost.${reason.kind}`, { ...facts, held: amount(reason.held) })];
    case 'uneven':
      return [t('lost.uneven', { ...facts, left: amount(balance!.left.rounded) })];
    case 'had-substitutes':
      return [t('lost.hadSubstitutes', facts)];
    case 'outscored':
      return [t(report.method === 'pav' ? 'lost.outscored' : 'lost.outscoredInTurn', facts)];
  }
}

export function limitText(
  { t, amount }: Words,
  report: Report,
  { cost }: ReportProject,
  limit: Limit,
): string {
  const { step } = limit;
  if (limit.kind === 'substitute') return t('limit.substitute', { step });
  if (limit.kind === 'exclusive-group') {
    return t('limit.exclusive-group', { step, winner: findProject(report, limit.winner)!.name });
  }
  const { category, cap, used } = limit;
  return t(isZero(used) ? 'limit.overCap' : 'limit.category-cap', {
    step,
    category,
    cap: amount(cap),
    used: amount(used),
    cost: amount(cost),
    over: amount(minus(sum([used, cost]), cap)),
  });
}
