// Runs before each *.db.test.ts file is imported.
import { createDatabase } from './databases';

for (const name of Object.keys(process.env)) {
  if (/^(EVENSHARE|SMTP|SMS|OIDC)_/.test(name)) delete process.env[name];
}
process.env.DATABASE_URL = await createDatabase();
process.env.EVENSHARE_SECRET = 'a secret that only the tests ever use';
process.env.EVENSHARE_URL = 'http://localhost:3000';
