import { expect, test } from 'vitest';
import { config } from '@/lib/platform/env/config';
import { findFreePort } from '@/lib/platform/env/ports';
import { checkServer } from './check-server';
import { disconnect } from './pool';

test('a database that cannot be opened is refused with the way to mend it', async () => {
  for (const [change, advice] of [
    [{ port: await findFreePort() }, /ECONNREFUSED.*Check the host and the port/],
    [{ password: 'wrong' }, /Check the user and the password/],
    [{ pathname: '/absent' }, /"absent".*Create that database/],
    [{ search: '?sslmode=verify-full' }, /Turn on TLS/],
    [{ search: '?sslmode=verify-full&sslrootcert=absent.pem' }, /absent.pem.*Check the paths/],
  ]) {
    await disconnect();
    config().DATABASE_URL = Object.assign(new URL(process.env.DATABASE_URL), change).href;
    await expect(checkServer()).rejects.toThrow(advice);
  }
});
