import type { Command } from 'commander';
import { databaseCommand, withDatabase, type DataFlag } from './database-command';

export interface DoctorFlags extends DataFlag {
  readonly mailTo?: string;
  readonly smsTo?: string;
  readonly json?: boolean;
}

export function registerDoctor(program: Command): void {
  databaseCommand(program, 'doctor', 'check the installation before a round, and say what to mend')
    .option('--mail-to <address>', 'also send a test e-mail')
    .option('--sms-to <number>', 'also send a test SMS, which the gateway charges for')
    .option('--json', 'print the findings as JSON')
    .action(runDoctor);
}

async function runDoctor(flags: DoctorFlags): Promise<void> {
  const { requireInstallation } = await import('@/lib/entry/installation/data-directory');
  (await import('@/lib/platform/env/config')).checkGivenSettings();
  requireInstallation(flags);
  const { examine } = await import('./doctor-report');
  let isOpen = false;
  try {
    await withDatabase(flags, () => {
      isOpen = true;
      return examine(flags);
    });
  } catch (error) {
    // The other services can be checked without the database, but not without its address.
    if (isOpen || !process.env.DATABASE_URL || !process.env.EVENSHARE_SECRET) throw error;
    await examine(flags, error);
    await (await import('@/lib/platform/db/pool')).disconnect();
  }
}
