import type { Command } from 'commander';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

export function registerBallots(program: Command): void {
  const description = 'print the sealed ballots of a round whose count cannot finish';
  databaseCommand(program, 'ballots <slug>', description)
    .option('--budget <id>', 'the budget, if the round has several')
    .action(runBallots);
}

function runBallots(slug: string, flags: DataFlag & { budget?: string }): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { exportSealed } = await import('@/lib/domain/results/export-sealed');
    process.stdout.write(unwrap(await exportSealed(COMMAND_LINE, round.id, flags.budget)));
  });
}
