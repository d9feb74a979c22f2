import type { CountHooks } from '@/lib/core/counting/result';

const QUIET_MS = 1000;

/** Runs a count, and reports on standard error once it has taken over a second. */
export function withProgress<T>(run: (hooks: CountHooks) => T): T {
  let due = Date.now() + QUIET_MS;
  let lineIsOpen = false;
  try {
    return run({
      onProgress({ done, share }) {
        if (Date.now() < due) return;
        const text = `Counting: about ${Math.floor(done * 100)}%${share ? `, share ${share}` : ''}`;
        // A terminal gets one line that is redrawn; a log gets a line now and then.
        lineIsOpen = process.stderr.isTTY;
        process.stderr.write(lineIsOpen ? `\r${text}\x1b[K` : `${text}\n`);
        due = Date.now() + (lineIsOpen ? 100 : 2000);
      },
    });
  } finally {
    if (lineIsOpen) process.stderr.write('\r\x1b[K');
  }
}
