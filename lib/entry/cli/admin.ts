import type { Command } from 'commander';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';

export function registerAdmin(program: Command): void {
  const description = 'make an address an administrator, and print a one-time sign-in link';
  databaseCommand(program, 'admin <email>', description)
    .option('--reset-second-factor', 'also remove their authenticator app and end their sessions')
    .action(runAdmin);
}

async function runAdmin(
  given: string,
  flags: DataFlag & { resetSecondFactor?: boolean },
  command: Command,
): Promise<void> {
  const { data: email } = (await import('@/lib/platform/input/fields')).emailAddress.safeParse(
    given,
  );
  if (!email) command.error(`error: ${JSON.stringify(given)} is not an e-mail address`);
  await withDatabase(flags, async () => {
    const { unwrap } = await import('@/lib/core/basics/describe-refusal');
    const { administratorLink } = await import('@/lib/domain/accounts/sign-in-link');
    if (flags.resetSecondFactor) {
      const { resetSecondFactor } = await import('@/lib/domain/accounts/second-factor');
      const { COMMAND_LINE } = await import('@/lib/platform/access/actor');
      unwrap(await resetSecondFactor(COMMAND_LINE, { email }));
    }
    console.log(unwrap(await administratorLink(email)));
  });
}
