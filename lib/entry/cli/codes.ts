import { InvalidArgumentError, type Command } from 'commander';
import { COMMAND_LINE } from '@/lib/platform/access/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

const MAX_CODES = 2_000_000;

interface Flags extends DataFlag {
  readonly count: number;
}

export function registerCodes(program: Command): void {
  databaseCommand(program, 'codes <slug>', 'issue voting codes and print one a line')
    .requiredOption('--count <n>', 'how many', parseCount)
    .action(runCodes);
}

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MAX_CODES) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MAX_CODES}.`);
}

function runCodes(slug: string, flags: Flags): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { issueCodes } = await import('@/lib/domain/voters/issue-codes');
    const codes = unwrap(await issueCodes(COMMAND_LINE, { roundId: round.id, count: flags.count }));
    console.log(codes.join('\n'));
  });
}
