import type { Command } from 'commander';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';

export function registerAdmin(program: Command): void {
  const description = 'make an address an administrator, and print a one-time sign-in link';
  databaseCommand(program, 'admin <email>', description).action(runAdmin);
}

async function runAdmin(given: string, flags: DataFlag, command: Command): Promise<void> {
  const { data: email } = (await import('../forms/fields')).emailAddress.safeParse(given);
  if (!email) command.error(`error: ${JSON.stringify(given)} is not an e-mail address`);
  await withDatabase(flags, async () => {
    const { demand } = await import('../describe-refusal');
    const { administratorLink } = await import('../auth/sign-in-link');
    console.log(demand(await administratorLink(email)));
  });
}
