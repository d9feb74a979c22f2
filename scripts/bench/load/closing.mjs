import { runCommandOrThrow } from '../support/server.mjs';

const REPEATS = 5;
const MAX_TIMES_COUNT = 10;

/** Whole commands are timed, start-up included, and the best of each is compared. */
export async function measureClosing(server, file, report) {
  const seconds = async (...args) => {
    const start = performance.now();
    await runCommandOrThrow(server, ...args);
    return (performance.now() - start) / 1000;
  };
  const runs = [];
  for (let run = 0; run < REPEATS; run++) {
    const slug = `closing-${run}`;
    await runCommandOrThrow(server, 'import', file, '--slug', slug);
    const count = await seconds('count', file, '--json');
    runs.push({
      count,
      close: await seconds('close', slug),
      publish: await seconds('publish', slug),
    });
  }
  await runCommandOrThrow(server, 'verify', `${server.url}/rounds/closing-0`);

  const [count, close, publish] = ['count', 'close', 'publish'].map((step) =>
    Math.min(...runs.map((run) => run[step])),
  );
  const ratio = (close + publish) / count;
  report(
    ratio <= MAX_TIMES_COUNT,
    `Close ${close.toFixed(2)} s and publish ${publish.toFixed(2)} s against count ${count.toFixed(2)} s` +
      ` = ${ratio.toFixed(1)} (at most ${MAX_TIMES_COUNT})`,
  );
}
