import { disconnect } from '@/lib/platform/db/pool';
import { config } from '@/lib/platform/env/config';
import { createDatabase } from './databases';

/** From here on the application uses a new database. */
export async function moveToEmptyInstallation(options) {
  const url = await createDatabase(options);
  await disconnect();
  config().DATABASE_URL = process.env.DATABASE_URL = url;
}
