import { constants } from 'node:os';
import { setFlagsFromString } from 'node:v8';
import { isKnownSecret, WRONG_SECRET } from '@/lib/platform/db/check-secret';
import { chooseDataDirectory } from './data-directory';
import { openInstallation } from './open';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Runs a command's work against the database, whether or not the server is running. */
export async function withInstallation<T>(
  options: { data?: string; newSecret?: boolean },
  work: () => Promise<T>,
): Promise<T> {
  // Optimising Prisma's WebAssembly, or checking what is never called, takes longer than most commands.
  setFlagsFromString('--no-wasm-dynamic-tiering --no-wasm-tier-up --wasm-lazy-validation');
  const opening = openInstallation(chooseDataDirectory(options));
  const interrupt = (signal: (typeof SIGNALS)[number]) =>
    void opening
      .then(({ embedded }) => embedded?.release())
      .finally(() => process.exit(128 + constants.signals[signal]));

  for (const signal of SIGNALS) process.once(signal, interrupt);
  try {
    const installation = await opening;
    try {
      if (!(await isKnownSecret(options.newSecret))) throw new Error(WRONG_SECRET);
      return await work();
    } finally {
      await installation.close();
    }
  } finally {
    for (const signal of SIGNALS) process.off(signal, interrupt);
  }
}
