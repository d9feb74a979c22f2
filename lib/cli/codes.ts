import { InvalidArgumentError, type Command } from 'commander';
import { COMMAND_LINE } from '../auth/actor';
import { databaseCommand, withRound, type DataFlag } from './database-command';

const MOST_CODES = 2_000_000;

interface Flags extends DataFlag {
  readonly count: number;
}

export function registerCodes(program: Command): void {
  databaseCommand(program, 'codes <slug>', 'issue voting codes and print one a line')
    .requiredOption('--count <n>', 'how many', parseCount)
    .action(runCodes);
}

function parseCount(text: string): number {
  if (/^[1-9]\d*$/.test(text) && Number(text) <= MOST_CODES) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_CODES}.`);
}

function runCodes(slug: string, flags: Flags): Promise<void> {
  return withRound(slug, flags, async (round) => {
    const { demand } = await import('../describe-refusal');
    const { issueCodes } = await import('../voters/issue-codes');
    const codes = demand(await issueCodes(COMMAND_LINE, { roundId: round.id, count: flags.count }));
    console.log(codes.join('\n'));
  });
}
