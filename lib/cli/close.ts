import type { Command } from 'commander';
import { COMMAND_LINE } from '../auth/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

export function registerClose(program: Command): void {
  databaseCommand(program, 'close <slug>', 'end voting and count the ballots').action(runClose);
}

function runClose(slug: string, flags: DataFlag): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { demand } = await import('../describe-refusal');
    const { closeVoting } = await import('../rounds/close-voting');
    const { restartCount } = await import('../results/queue-count');
    const { countRound } = await import('../results/count-round');
    const { waitingPaperBatches } = await import('../paper/waiting-batches');
    const { eraseSecrets } = await import('../ballots/erase-links');
    const batches = await waitingPaperBatches(round.id);
    demand(await closeVoting(COMMAND_LINE, round.id));
    if (batches > 0) console.error(`warning: Unconfirmed paper batches were discarded: ${batches}`);
    // The server may not be running. If this fails, its queued job tries again.
    const erasing = eraseSecrets().catch(() => {});
    // Refused only if the count has finished meanwhile, which is as good.
    if (round.phase === 'counting') await restartCount(COMMAND_LINE, round.id);
    demand(await countRound(round.id));
    await erasing;
    console.log(`${round.slug} is closed and counted.`);
  });
}
