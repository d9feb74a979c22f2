// npm run bench:sign-in -- [--rows N]
// Signs in with an SMS code and details from the register on two servers of its own on loopback,
// in turns: one with 1,000 voters and one with N. Exits 1 if the larger takes over twice as long.
import { execFileSync } from 'node:child_process';
import { parseArgs } from 'node:util';
import { disconnect } from '../../lib/platform/db/client';
import { keyedHash } from '../../lib/platform/env/secrets';
import { pesel, roundWithRoll } from '../../test/support/identity';
import { MACHINE } from './support/figures';
import { query, withServer } from './support/server.mjs';

const SIGN_INS = 100;
const REFUSALS = 30;
const { values } = parseArgs({
  options: { rows: { type: 'string', default: '1000000' }, 'make-round': { type: 'boolean' } },
});

const median = (times) => times.toSorted((a, b) => a - b)[times.length >> 1];

// The settings are read once in a process, so each server's round is made by a process of its own.
if (values['make-round']) {
  const rows = Array.from({ length: SIGN_INS }, (_, n) => `${pesel(n)};Nowak ${n}`);
  await roundWithRoll(`pesel;surname\n${rows.join('\n')}`).finally(disconnect);
  process.exit();
}

async function fill(server, size) {
  execFileSync(process.execPath, [...process.execArgv, process.argv[1], '--make-round'], {
    env: { ...process.env, ...server.settings },
  });
  const [{ id, slug }] = (await query(server, 'SELECT id, slug FROM "Round"')).rows;
  await query(
    server,
    `INSERT INTO "Voter" (id, "roundId", source, "nationalNumber", name, "searchName", "nameKey", email, phone)
     SELECT gen_random_uuid(), $1, 'roll', substr(sha256(int4send(n)), 1, 20), n, n, n, n || '@example.org', '+4850' || n
     FROM generate_series(1, $2::int) n`,
    [id, size - SIGN_INS],
  );
  await query(server, 'ANALYZE');
  return { server, slug, size, secret: server.settings.EVENSHARE_SECRET, times: [] };
}

/** The milliseconds from typing the SMS code to seeing the ballot, or to being refused. */
async function signIn({ server, slug, secret }, visit, details, expected) {
  const phone = `+48601${String(visit).padStart(6, '0')}`;
  const hash = keyedHash('sms-code', `${phone}\n1`, secret).toString('hex');
  await query(server, `INSERT INTO "SmsCode" VALUES ($1, $2, 0, now() + '1 hour')`, [phone, hash]);
  const jar = new Map();
  const send = async (path, fields) => {
    const answer = await fetch(server.url + path, {
      redirect: 'manual',
      headers: { cookie: [...jar.values()].join('; ') },
      ...(fields && { method: 'POST', body: new URLSearchParams(fields) }),
    });
    for (const line of answer.headers.getSetCookie())
      jar.set(line.split('=')[0], line.split(';')[0]);
    return `${answer.headers.get('location') ?? ''}${await answer.text()}`;
  };
  const { csrfToken } = JSON.parse(await send('/api/auth/csrf'));
  const started = performance.now();
  await send('/api/auth/callback/sms-code', { csrfToken, phone, code: '1' });
  let answer = await send('/api/auth/callback/register', { csrfToken, round: slug, ...details });
  if (!answer.includes('error')) answer = await send(`/rounds/${slug}/vote`);
  if (!answer.includes(expected)) throw new Error(`No "${expected}" in ${answer.slice(0, 200)}`);
  return performance.now() - started;
}

console.log(MACHINE);
await withServer((first) =>
  withServer(async (second) => {
    const rolls = [await fill(first, 1000), await fill(second, Number(values.rows))];
    for (let n = 0; n < SIGN_INS; n++) {
      const details = { nationalNumber: pesel(n), surname: `Nowak ${n}` };
      for (const roll of rolls) roll.times.push(await signIn(roll, n, details, 'Costs 60'));
    }
    for (const { size, times } of rolls)
      console.log(`${size} on the roll: ${median(times).toFixed(0)} ms`);
    const ratio = median(rolls[1].times) / median(rolls[0].times);
    console.log(`Ratio of the medians: ${ratio.toFixed(2)}`);

    const refusals = { on: [], off: [] };
    for (let n = 0; n < REFUSALS; n++) {
      for (const [where, from] of [
        ['on', 0],
        ['off', 5000],
      ]) {
        const details = { nationalNumber: pesel(from + n), surname: 'Wrong' };
        refusals[where].push(await signIn(rolls[1], 1000 + from + n, details, 'details-unknown'));
      }
    }
    for (const [where, times] of Object.entries(refusals)) {
      console.log(`Refused, with a number ${where} the roll: ${median(times).toFixed(0)} ms`);
    }
    if (ratio > 2) process.exitCode = 1;
  }),
);
