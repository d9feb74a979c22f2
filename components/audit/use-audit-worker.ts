import { useEffect, useRef, useState } from 'react';
import type { AuditTask, AuditState } from './audit-worker';

interface AuditWorker {
  readonly state?: AuditState;
  readonly busy: boolean;
  start(task: AuditTask): void;
  cancel(): void;
}

export function useAuditWorker(): AuditWorker {
  const [state, setState] = useState<AuditState>();
  const worker = useRef<Worker>(undefined);
  useEffect(() => () => worker.current?.terminate(), []);

  function start(task: AuditTask): void {
    worker.current?.terminate();
    worker.current = new Worker(new URL('./audit-worker.ts', import.meta.url), { type: 'module' });
    worker.current.onmessage = ({ data }: MessageEvent<AuditState>) => setState(data);
    worker.current.onerror = () => setState({ stage: 'failed' });
    worker.current.postMessage({ ...task, url: new URL(task.url, location.href).href });
    setState({ stage: 'fetching' });
  }
  function cancel(): void {
    worker.current?.terminate();
    setState(undefined);
  }
  return { state, busy: state?.stage === 'fetching' || state?.stage === 'counting', start, cancel };
}
