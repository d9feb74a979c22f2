import type { Command } from 'commander';
import { COMMAND_LINE } from '../auth/actor';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';

export function registerBallots(program: Command): void {
  const description = 'print the sealed ballots of a round whose count cannot finish';
  databaseCommand(program, 'ballots <slug>', description)
    .option('--budget <id>', 'the budget, if the round has several')
    .action(runBallots);
}

function runBallots(slug: string, flags: DataFlag & { budget?: string }): Promise<void> {
  return withDatabase(flags, async () => {
    const { demand, demandRound } = await import('./demand');
    const { exportSealed } = await import('../audit/export-sealed');
    const round = await demandRound(slug);
    process.stdout.write(demand(await exportSealed(COMMAND_LINE, round.id, flags.budget)));
  });
}
