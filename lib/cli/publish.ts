import type { Command } from 'commander';
import { COMMAND_LINE } from '../auth/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

export function registerPublish(program: Command): void {
  databaseCommand(program, 'publish <slug>', 'make the result public').action(runPublish);
}

function runPublish(slug: string, flags: DataFlag): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { demand } = await import('../describe-refusal');
    const { publishRound } = await import('../rounds/publish-round');
    demand(await publishRound(COMMAND_LINE, round.id));
    console.log(`${round.slug} is published.`);
  });
}
