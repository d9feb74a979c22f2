import type { Command } from 'commander';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';

interface BackupFlags extends DataFlag {
  readonly withoutSecret?: boolean;
}

export function registerBackup(program: Command): void {
  databaseCommand(program, 'backup <file>', 'copy everything that the installation stores')
    .option('--without-secret', 'do not copy the server secret to <file>.secret')
    .action(runBackup);
}

async function runBackup(file: string, flags: BackupFlags): Promise<void> {
  // A secret that comes from the environment is the operator's to keep.
  const copiesSecret = !flags.withoutSecret && !process.env.EVENSHARE_SECRET;
  (await import('@/lib/entry/installation/data-directory')).requireInstallation(flags);
  await withDatabase(flags, async () => {
    const { writeBackup } = await import('@/lib/entry/installation/backup/write-backup');
    const { secretCopyOf, writeSecret } =
      await import('@/lib/entry/installation/backup/secret-copy');
    await writeBackup(file);
    console.log(`The backup is in ${file}.`);
    if (!copiesSecret) return;
    writeSecret(secretCopyOf(file), process.env.EVENSHARE_SECRET!);
    console.error(
      `The server secret is in ${secretCopyOf(file)}. Keep the two in different places: ` +
        'together they show who cast which ballot in a round that is open.',
    );
  });
}
