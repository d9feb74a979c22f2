import { disconnect } from '@/lib/db/client';
import { processRoll } from './process-roll';

try {
  await processRoll(process.argv[2]);
} catch (error) {
  // Only its name, because a database error can quote a row of the roll.
  const { name, code } = error as NodeJS.ErrnoException;
  console.error(`The import of a roll failed: ${code ?? name}`);
  process.exitCode = 1;
} finally {
  await disconnect();
}
