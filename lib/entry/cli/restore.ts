import type { Command } from 'commander';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';

interface RestoreFlags extends DataFlag {
  readonly secret?: string;
}

export function registerRestore(program: Command): void {
  databaseCommand(program, 'restore <file>', 'fill an empty installation from a backup')
    .option('--secret <file>', 'the copy of the server secret (default: <file>.secret)')
    .action(runRestore);
}

async function runRestore(file: string, flags: RestoreFlags): Promise<void> {
  const isGiven = Boolean(process.env.EVENSHARE_SECRET);
  const { chooseDataDirectory, secretFile } =
    await import('@/lib/entry/installation/data-directory');
  const { restoreBackup } = await import('@/lib/entry/installation/backup/restore-backup');
  const { secretCheck } = await import('@/lib/platform/env/secrets');
  const { readSecretFor, secretCopyOf, writeSecret } =
    await import('@/lib/entry/installation/backup/secret-copy');
  await withDatabase(flags, async () => {
    const header = await restoreBackup(file);
    console.log(`Restored the backup of ${header.madeAt}.`);
    if (header.secretCheck === secretCheck()) return;

    const own = secretFile(chooseDataDirectory(flags));
    const secret = !isGiven && readSecretFor(header, flags.secret ?? secretCopyOf(file));
    if (secret) writeSecret(own, secret);
    console.error(
      secret
        ? 'The server secret is restored too. If the server is running, restart it.'
        : 'warning: The backup was made with another server secret. Until you put that one in ' +
            `${isGiven ? 'EVENSHARE_SECRET' : own}, open rounds take no ballots; stored ones still count.`,
    );
  });
}
