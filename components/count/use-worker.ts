import { useEffect, useRef, useState } from 'react';
import type { Answers, Task, Outcome, WorkerMessage, WorkProgress } from './tasks';

interface WorkerHandle {
  /** Present while a task is being carried out. */
  progress?: WorkProgress;
  /** Cancels the order before it. Resolves to `undefined` if it is cancelled in turn. */
  run: <O extends Task>(task: O) => Promise<Outcome<Answers[O['kind']]> | undefined>;
  cancel: () => void;
}

/** Each task gets a worker of its own, since ending the worker is the one sure way to cancel. */
export function useWorker(): WorkerHandle {
  const [progress, setProgress] = useState<WorkProgress>();
  const stop = useRef<() => void>(undefined);
  useEffect(() => () => stop.current?.(), []);

  const run: WorkerHandle['run'] = (task) =>
    new Promise((resolve) => {
      stop.current?.();
      const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      const finish: typeof resolve = (outcome) => {
        worker.onmessage = worker.onerror = null;
        worker.terminate();
        stop.current = undefined;
        setProgress(undefined);
        resolve(outcome);
      };
      stop.current = () => finish(undefined);
      worker.onerror = () => finish({ failure: {} });
      worker.onmessage = ({ data }: MessageEvent<WorkerMessage<never>>) =>
        'progress' in data ? setProgress(data.progress) : finish(data);
      worker.postMessage(task);
      setProgress({ done: 0 });
    });
  return { progress, run, cancel: () => stop.current?.() };
}
