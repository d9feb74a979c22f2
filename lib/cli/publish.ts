import type { Command } from 'commander';
import { COMMAND_LINE } from '../auth/actor';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';

export function registerPublish(program: Command): void {
  databaseCommand(program, 'publish <slug>', 'make the result public').action(runPublish);
}

function runPublish(slug: string, flags: DataFlag): Promise<void> {
  return withDatabase(flags, async () => {
    const { demand, demandRound } = await import('./demand');
    const { publishRound } = await import('../rounds/publish-round');
    const round = await demandRound(slug);
    demand(await publishRound(COMMAND_LINE, round.id));
    console.log(`${round.slug} is published.`);
  });
}
