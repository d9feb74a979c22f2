// npm run bench:load -- [FILE.pb] [--only-closing] [--stored N] [--turns N]
// Casts ballots over HTTP at servers of its own on loopback. Given a file, it also times closing
// and publishing that election. Exits 1 if a target is missed.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { MACHINE } from '../support/figures';
import { withServer } from '../support/server.mjs';
import { measureCasting } from './casting.mjs';
import { measureClosing } from './closing.mjs';

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    'only-closing': { type: 'boolean' },
    stored: { type: 'string', default: '1000000' },
    turns: { type: 'string', default: '6' },
  },
});

function report(met, text) {
  console.log(`${met ? 'met   ' : 'MISSED'} ${text}`);
  if (!met) process.exitCode = 1;
}

console.log(`${MACHINE}, shared by the load, the server and PostgreSQL`);
if (!values['only-closing']) {
  const size = { stored: Number(values.stored), turns: Number(values.turns) };
  await withServer((empty) => withServer((full) => measureCasting(empty, full, size, report)));
}
for (const file of positionals) {
  await withServer((server) => measureClosing(server, resolve(file), report));
}
