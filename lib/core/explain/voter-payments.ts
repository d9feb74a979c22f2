import Fraction from 'fraction.js';
import type { Amount, Choice, Ratio } from '@/lib/core/counting/election';
import { toFraction, toRatio } from '@/lib/core/counting/exact';
import { decimalsToShow, minus, roundNearest, SHARE_DIGITS } from './amounts';
import { findProject, stepOf, type Figure, type Report, type ReportProject } from './report';

interface PaymentEntry {
  readonly project: string;
  readonly name: string;
  /** Absent when the project was not funded. */
  readonly step?: number;
  readonly funding: 'none' | 'whole' | 'part' | 'top-up';
  /** What this voter paid, where the rule's record tells. */
  readonly paid?: Figure;
}

/** Where one voter's share went. `share` less every `paid` is `left`, rounded or exact. */
export interface VoterPayments {
  readonly share?: Figure;
  readonly left?: Figure;
  /** The projects that the ballot supports: the funded ones in order of selection, then the rest. */
  readonly entries: readonly PaymentEntry[];
}

interface Mark {
  readonly project: ReportProject;
  readonly position: number;
  readonly points: number;
}

const TRACEABLE = ['mes', 'ees', 'bos', 'ear'];
const FROM_LEFTOVER = ['utilitarian', 'top-up', 'last-part'];

/** Follows one ballot through the recorded prices. It needs no other ballot. */
export function voterPayments(report: Report, choices: readonly Choice[]): VoterPayments {
  const order = ({ project }: Mark): number => project.step ?? report.steps.length + 1;
  const marks = choices
    .flatMap(({ project: id, points = 1 }) => {
      const project = findProject(report, id);
      return project && points > 0 ? [{ project, points }] : [];
    })
    .map((mark, at) => ({ ...mark, position: at + 1 }))
    .sort((a, b) => order(a) - order(b));
  const entries = marks.map(({ project }) => entryOf(report, project));
  const share = TRACEABLE.includes(report.method) && report.shares?.final;
  if (!share) return { entries };

  let balance = toFraction(share.exact);
  const decimals = decimalsToShow(balance, SHARE_DIGITS);
  const shown = (): Amount => roundNearest(balance, decimals);
  const withPayments = marks.map((mark, at): PaymentEntry => {
    if (stepOf(report, mark.project)?.by !== 'rule') return entries[at];
    const paid = paymentFor(report, mark, marks.slice(0, at), balance);
    const before = shown();
    balance = balance.sub(paid);
    return { ...entries[at], paid: { rounded: minus(before, shown()), exact: toRatio(paid) } };
  });
  return { share, left: { rounded: shown(), exact: toRatio(balance) }, entries: withPayments };
}

function entryOf(report: Report, project: ReportProject): PaymentEntry {
  const { id, name, step } = project;
  if (!step) return { project: id, name, funding: 'none' };
  const { by, fraction = '1/1' } = report.steps[step - 1];
  const funding = fraction !== '1/1' ? 'part' : FROM_LEFTOVER.includes(by) ? 'top-up' : 'whole';
  return { project: id, name, step, funding };
}

function paymentFor(report: Report, mark: Mark, earlier: Mark[], balance: Fraction): Fraction {
  const { price = '0', portion = '0', depth = 1 } = stepOf(report, mark.project)!;
  const byDepth = report.method === 'ear' || report.options.utility === 'lexicographic';
  if (byDepth && mark.position > depth) return new Fraction(0);
  if (report.method === 'ear') return balance.mul(toFraction(portion));
  if (byDepth && mark.position < depth) return balance;

  const asked = toFraction(price).mul(byDepth ? 1 : utilityOf(report, mark, earlier));
  if (asked.lte(balance)) return asked;
  return report.method === 'ees' ? new Fraction(0) : balance;
}

function utilityOf(report: Report, { project, position, points }: Mark, earlier: Mark[]): Fraction {
  const { utility, substituteGroups } = report.options;
  const value = report.ballotType === 'ranked' ? report.longestBallot + 1 - position : points;
  const group = substituteGroups.find(({ projects }) => projects.includes(project.id));
  const owned = earlier.filter((mark) => group?.projects.includes(mark.project.id)).length;
  const factor: Amount | Ratio = group?.factors[Math.min(owned, group.factors.length - 1)] ?? '1';
  return toFraction(String(value))
    .mul(toFraction(utility.endsWith('cost') ? project.cost : '1'))
    .mul(toFraction(factor));
}
