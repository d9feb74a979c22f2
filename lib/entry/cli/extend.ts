import { type Command, InvalidArgumentError } from 'commander';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

interface ExtendFlags extends DataFlag {
  readonly until: Date;
  readonly reason: string;
}

/** A server that was down at the deadline closes the round as it starts; this can come first. */
export function registerExtend(program: Command): void {
  databaseCommand(program, 'extend <slug>', 'move the end of voting later')
    .requiredOption('--until <time>', 'the new end, such as 2027-05-31T22:00+02:00', parseInstant)
    .requiredOption('--reason <text>', 'the reason, which is published')
    .action(runExtend);
}

export function parseInstant(given: string): Date {
  const day = /^(\d{4}-\d\d-\d\d)T\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+-]\d\d:\d\d)$/.exec(given)?.[1];
  // Date reads 31 April as 1 May.
  if (day && Date.parse(given) && new Date(day).toISOString().startsWith(day))
    return new Date(given);
  throw new InvalidArgumentError(
    'Give a date, a time and an offset, such as 2027-05-31T22:00+02:00.',
  );
}

function runExtend(slug: string, flags: ExtendFlags): Promise<void> {
  return withRound(slug, flags, async ({ id: roundId }) => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { extendDeadline } = await import('@/lib/domain/lifecycle/amend-round');
    const { until: votingClosesAt, reason } = flags;
    unwrap(await extendDeadline(COMMAND_LINE, { roundId, votingClosesAt, reason }));
    console.log(`Voting in ${slug} now ends at ${votingClosesAt.toISOString()}.`);
  });
}
