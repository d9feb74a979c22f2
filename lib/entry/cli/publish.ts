import type { Command } from 'commander';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

export function registerPublish(program: Command): void {
  databaseCommand(program, 'publish <slug>', 'make the result public').action(runPublish);
}

function runPublish(slug: string, flags: DataFlag): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { publishRound } = await import('@/lib/domain/lifecycle/publish-round');
    unwrap(await publishRound(COMMAND_LINE, round.id));
    console.log(`${round.slug} is published.`);
  });
}
