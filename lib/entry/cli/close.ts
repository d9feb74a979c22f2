import type { Command } from 'commander';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

export function registerClose(program: Command): void {
  databaseCommand(program, 'close <slug>', 'end voting and count the ballots')
    .option('--reason <text>', 'why it ends before its deadline, which is published')
    .action(runClose);
}

function runClose(slug: string, flags: DataFlag & { reason?: string }): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { closeVoting } = await import('@/lib/domain/lifecycle/close-voting');
    const { restartCount } = await import('@/lib/domain/results/queue-count');
    const { countRound } = await import('@/lib/domain/results/count-round');
    const { waitingPaperBatches } = await import('@/lib/domain/paper/waiting-batches');
    const { eraseLinks } = await import('@/lib/domain/ballots/erase-links');
    const { sealsAt } = await import('@/lib/domain/rounds/phases');
    const batches = await waitingPaperBatches(round.id);
    const closed = await closeVoting(COMMAND_LINE, round.id, flags.reason);
    if (!closed.ok && closed.error.fields?.reason) {
      const deadline = sealsAt(round)!.toISOString();
      throw new Error(`Voting runs until ${deadline}. To close it now, give a public --reason.`);
    }
    unwrap(closed);
    if (batches > 0) console.error(`warning: Unconfirmed paper batches were discarded: ${batches}`);
    // The server may not be running. If this fails, its queued job tries again.
    const erasing = eraseLinks().catch(() => {});
    // Refused only if the count has finished meanwhile, which is as good.
    if (round.phase === 'counting') void (await restartCount(COMMAND_LINE, round.id));
    unwrap(await countRound(round.id));
    await erasing;
    console.log(`${round.slug} is closed and counted.`);
  });
}
