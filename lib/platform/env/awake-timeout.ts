const STEP_MS = 250;

/**
 * Like setTimeout, but counts only the time in which this process runs. After a stall, Node fires
 * timers before it reads the answers that came meanwhile, so a plain timeout blames the other side.
 * Returns a function that cancels it. It keeps no process alive.
 */
export function setAwakeTimeout(onTimeout: () => void, ms: number): () => void {
  let stepsLeft = Math.ceil(ms / STEP_MS);
  // However late a step comes, it counts as one.
  const steps = setInterval(() => {
    if (--stepsLeft > 0) return;
    clearInterval(steps);
    onTimeout();
  }, STEP_MS).unref();
  return () => clearInterval(steps);
}

/** Rejects with ETIMEDOUT once `work` has had `ms` of waking time, and aborts its signal. */
export function withAwakeTimeout<T>(
  ms: number,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const timeout = new AbortController();
  return new Promise((resolve, reject) => {
    const cancel = setAwakeTimeout(() => {
      const error = Object.assign(new Error('No answer came in time'), { code: 'ETIMEDOUT' });
      reject(error);
      timeout.abort(error);
    }, ms);
    work(timeout.signal).then(resolve, reject).finally(cancel);
  });
}
