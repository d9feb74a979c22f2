import type { Command } from 'commander';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

export function registerPublish(program: Command): void {
  databaseCommand(program, 'publish <slug>', 'make the result public')
    .option('--set-aside', 'go on without the budgets that their rule cannot count')
    .action(runPublish);
}

function runPublish(slug: string, flags: DataFlag & { setAside?: boolean }): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { publishRound } = await import('@/lib/domain/lifecycle/publish-round');
    if (flags.setAside && round.phase === 'counting') {
      const { setAsideUncountable } = await import('@/lib/domain/results/set-aside');
      const { countRound } = await import('@/lib/domain/results/count-round');
      unwrap(await setAsideUncountable(COMMAND_LINE, round.id));
      unwrap(await countRound(round.id));
    }
    unwrap(await publishRound(COMMAND_LINE, round.id));
    console.log(`${round.slug} is published.`);
  });
}
