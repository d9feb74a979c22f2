import { toFraction } from '@/lib/core/counting/exact';
import { isBelow, minus, sum, voterFigure } from './amounts';
import type { Payment, Report, ReportProject, ReportStep, WinningReason } from './report';
import { ORDER, scoreText, type Words } from './words';

export function whyItWon(
  words: Words,
  report: Report,
  project: ReportProject,
  step: ReportStep,
): string[] {
  const { t, amount, figure, formats } = words;
  const { supporters, purse: balance } = project;
  const facts = {
    supporters,
    step: project.step!,
    cost: amount(project.cost),
    available: amount(sum([step.budgetLeft, step.amount])),
  };
  const score = scoreText(words, report, project);
  switch (project.reason.kind as WinningReason) {
    case 'free':
      return [t('won.free', facts)];
    case 'bought':
      return howItWasBought(words, report, project, step);
    case 'bought-in-slices':
      return [t('won.slices', facts)];
    case 'bought-in-part': {
      const part = words.percent(step.fraction!);
      const values = { ...facts, amount: amount(step.amount), part, score };
      return [t(step.by === 'last-part' ? 'won.lastPart' : 'won.part', values)];
    }
    case 'topped-up': {
      const { utility, substituteGroups } = report.options;
      const order = substituteGroups.length > 0 ? 'other' : ORDER[utility];
      return [
        balance && isBelow(balance.left.rounded, project.cost)
          ? t('won.sharesTooSmall', { ...facts, held: amount(balance.left.rounded) })
          : t('won.notPicked', facts),
        t('won.toppedUp', { ...facts, order }),
      ];
    }
    case 'next-in-line':
      return [t('won.nextInLine', { ...facts, score })];
    case 'from-reserve': {
      const available = amount(minus(project.cost, report.reserve!));
      const values = { available, part: words.part(report.options.lastFit!), score };
      return [t('won.fromReserve', { ...facts, ...values, reserve: amount(report.reserve!) })];
    }
    case 'added-by-score':
      return [t('won.addedByScore', { ...facts, score })];
    case 'most-votes':
      return [t('won.mostVotes', { score })];
    case 'lightest-load': {
      const load = figure(voterFigure(toFraction(step.load!)));
      return [t('won.lightestLoad', { ...facts, load })];
    }
    case 'backed-at-depth':
      return [
        t('won.boughtAtDepth', { ...facts, depth: step.depth! }),
        t('won.portion', { portion: words.percent(step.portion!) }),
      ];
    case 'best-gain': {
      const gain = formats.number(voterFigure(toFraction(step.gain!)).rounded, 6);
      return [t('won.bestGain', { ...facts, gain })];
    }
    case 'best-set':
      return [t('won.bestSet', facts)];
  }
}

function howItWasBought(
  words: Words,
  { method }: Report,
  { supporters, cost, purse: balance, step: number }: ReportProject,
  { payment, depth, price = '0' }: ReportStep,
): string[] {
  const { t, amount } = words;
  const facts = { supporters, step: number!, cost: amount(cost) };
  if (!payment || !balance) {
    const rate = words.figure(voterFigure(toFraction(price).mul(toFraction(cost))));
    return [t('won.boughtAtPrice', { ...facts, rate })];
  }
  const held = amount(balance.left.rounded);
  const sentences = [
    depth
      ? t('won.boughtAtDepth', { ...facts, depth })
      : t(method === 'bos' ? 'won.bestBuy' : 'won.bought', { ...facts, held }),
    whoPaid(words, payment, supporters),
  ];
  if (!isBelow(payment.paid, cost)) return sentences;
  const rest = amount(minus(cost, payment.paid));
  return [...sentences, t('paid.common', { paid: amount(payment.paid), rest })];
}

function whoPaid({ t, figure }: Words, payment: Payment, supporters: number): string {
  const { basis, payers, emptied } = payment;
  const values = { payers, emptied, full: payers - emptied, rate: figure(payment.rate) };
  if (basis === 'average') return t('paid.average', values);
  if (emptied === payers) return t('paid.rest', values);
  if (emptied > 0) return t(basis === 'each' ? 'paid.eachOrRest' : 'paid.perPointOrRest', values);
  if (payers < supporters) return t(basis === 'each' ? 'paid.each' : 'paid.perPoint', values);
  return t(basis === 'each' ? 'paid.all' : 'paid.allPerPoint', values);
}
