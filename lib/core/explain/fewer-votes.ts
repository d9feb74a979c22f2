import type { Amount } from '@/lib/core/counting/election';
import { isBelow } from './amounts';
import { heldAfter } from './balances';
import { mostVotesFirst, stepOf, winnersOf, type Report, type ReportProject } from './report';

export interface FewerVotes {
  /** The funded projects with a lower score, the highest first. */
  readonly winners: readonly ReportProject[];
  readonly cheaper: number;
  /** One whose supporters could still pay at a step when the loser's could not. */
  readonly example?: {
    readonly winner: ReportProject;
    readonly winnerHeld: Amount;
    readonly loserHeld: Amount;
  };
}

/** The facts behind "my project had more votes and still lost". */
export function wonWithFewerVotes(report: Report, loser: ReportProject): FewerVotes {
  const winners = mostVotesFirst(
    winnersOf(report).filter(({ score }) => isBelow(score, loser.score)),
  );
  const cheaper = winners.filter(({ cost }) => isBelow(cost, loser.cost)).length;
  const { purse: balance, reason } = loser;
  if (!balance || !['shares-spent', 'too-few'].includes(reason.kind)) return { winners, cheaper };

  // The dearest is the most telling: its price cannot be what set it apart.
  const [example] = winners
    .filter((winner) => stepOf(report, winner)?.payment)
    .map((winner) => ({
      winner,
      winnerHeld: winner.purse!.left.rounded,
      loserHeld: heldAfter(balance, winner.step! - 1),
    }))
    .filter(({ loserHeld }) => isBelow(loserHeld, loser.cost))
    .sort((a, b) => Number(b.winner.cost) - Number(a.winner.cost));
  return { winners, cheaper, example };
}
