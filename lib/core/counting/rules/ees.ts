import type Fraction from 'fraction.js';
import { costOf, type PreparedElection } from '../prepared-election';
import { CountError } from '../errors';
import { toFixedDown } from '../exact';
import { projectsOf, type Outcome, type Purchase } from '../outcome';
import type { CountHooks, ShareRaise } from '../result';
import { ExactShares } from './parts/exact-shares';
import { NextShare } from './parts/next-increase';
import { MARGIN, pricedCandidates } from './parts/lower-bounds';

/** The most that the increases times the size of the election may come to. */
const MAX_WORK = { 'add-opt': 5e7, 'add-opt-skip': 5e8 };

/** Exact Equal Shares: a supporter pays the full price or nothing. */
export function ees(prepared: PreparedElection, hooks: CountHooks): Outcome {
  if (prepared.options.completion.startsWith('add-opt')) return raiseShare(prepared, hooks);
  return { purchases: purchasesAt(prepared, prepared.share) };
}

function purchasesAt(prepared: PreparedElection, share: Fraction): Purchase[] {
  const shares = new ExactShares(prepared);
  shares.countAt(share);
  return shares.purchases();
}

/** `add-opt` and `add-opt-skip`: goes straight from one share that matters to the next. */
function raiseShare(prepared: PreparedElection, { onProgress }: CountHooks): Outcome {
  const shares = new ExactShares(prepared);
  const skips = prepared.options.completion === 'add-opt-skip';
  const next = new NextShare(shares, skips);
  const wanted = pricedCandidates(prepared).length;
  const limit = maxIncreases(prepared, MAX_WORK[skips ? 'add-opt-skip' : 'add-opt']);

  const fundedAtStart = projectsOf(shares.purchases());
  let kept = { share: prepared.share, spent: -1n };
  const stopped = (stoppedBy: ShareRaise['stoppedBy']): Outcome => ({
    // Steps carried over from a lower share can lack a tie, so the record is made afresh.
    purchases: purchasesAt(prepared, kept.share),
    share: kept.share,
    raise: { from: prepared.share, fundedAtStart, stoppedBy },
  });

  let done = 0;
  for (let increases = 0; increases <= limit; increases++) {
    const { share, splits } = shares;
    const spent = costOf(prepared, projectsOf(splits));
    const fits = spent <= prepared.budget;
    if (!fits && !skips) return stopped('overspend');
    if (fits && (!skips || spent > kept.spent)) kept = { share, spent };
    if (splits.length === wanted) return stopped(kept.share === share ? 'all-funded' : 'highest');
    if (skips && (kept.spent === prepared.budget || alwaysOverspendsFrom(prepared, share))) {
      return stopped('highest');
    }
    done = Math.max(done, Number(kept.spent) / Number(prepared.budget) || 0);
    onProgress?.({ done, share: toFixedDown(share.div(prepared.unit), 2) });
    next.advance();
  }
  throw new CountError(
    'limit-exceeded',
    `${prepared.options.completion} is limited to ${limit} increases of the share on an election ` +
      `of this size, and needs more. Choose ${skips ? 'utilitarian' : 'add-opt-skip'} instead.`,
    'completion',
  );
}

/** One increase takes time by the marks of the distinct ballots and by the pairs of projects. */
function maxIncreases({ groups, candidates }: PreparedElection, work: number): number {
  return Math.floor(work / (groups.projects.length + candidates.length ** 2 + 1000));
}

/**
 * Whether this share and all higher ones overspend. The t-th richest supporter of a loser has less
 * than its cost over t left. Where the rest of their shares is over the budget, it has to win.
 */
function alwaysOverspendsFrom(prepared: PreparedElection, share: Fraction): boolean {
  const { candidates, supporters, costs, budget } = prepared;
  const mustWin = candidates.filter((project) => {
    const { voters } = supporters[project];
    const mostLeft = Number(costs[project]) * (1 + Math.log(voters));
    return voters * share.valueOf() > (Number(budget) + mostLeft) * MARGIN;
  });
  return costOf(prepared, mustWin) > budget;
}
