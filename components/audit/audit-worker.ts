// Fetches a bundle and verifies or searches it, so that the page stays responsive.
import { sha256Hex } from '@/lib/core/basics/hash';
import { findTracker } from '@/lib/core/bundle/find-tracker';
import type { TrackedBallot } from '@/lib/core/bundle/tracked-ballot';
import { unpackBundle } from '@/lib/core/bundle/unpack-bundle';
import { type Verification, verifyBundle } from '@/lib/core/bundle/verify-bundle';

/** What the page shows of a bundle, which the worker holds the download to. */
export interface ShownBundle {
  readonly url: string;
  readonly size: number;
  readonly sha256: string;
  readonly publicKey: string;
  readonly fingerprint: string;
  /** With the key that signed the latest one. */
  readonly addenda?: { readonly url: string; readonly publicKey: string };
}

/** Without a tracker, the order is to verify. */
export type AuditTask = ShownBundle & { readonly tracker?: string };

export type AuditState =
  | { readonly stage: 'fetching' | 'counting'; readonly done?: number }
  | { readonly stage: 'verified'; readonly verification: Verification }
  | { readonly stage: 'searched'; readonly ballot: TrackedBallot | null }
  | { readonly stage: 'failed' };

const REPORT_EVERY_MS = 100;
let reportedAt = 0;

function reportProgress(stage: 'fetching' | 'counting', done: number): void {
  if (Date.now() - reportedAt < REPORT_EVERY_MS) return;
  reportedAt = Date.now();
  postMessage({ stage, done } satisfies AuditState);
}

async function fetchBundle({ url, size, sha256 }: ShownBundle): Promise<Uint8Array> {
  // Without cookies, the server cannot tell who is checking.
  const reader = (await fetch(url, { credentials: 'omit' })).body!.getReader();
  const zip = new Uint8Array(size);
  for (let filled = 0, chunk; (chunk = (await reader.read()).value); filled += chunk.length) {
    zip.set(chunk, filled);
    reportProgress('fetching', filled / size);
  }
  if (sha256Hex(zip) !== sha256) throw new Error('This is not the bundle that the page shows.');
  return zip;
}

async function fetchAddenda(url: string): Promise<Uint8Array> {
  const response = await fetch(url, { credentials: 'omit' });
  if (!response.ok) throw new Error('The addenda could not be fetched.');
  return new Uint8Array(await response.arrayBuffer());
}

async function carryOut(task: AuditTask): Promise<AuditState> {
  const zip = await fetchBundle(task);
  const { tracker, publicKey, fingerprint } = task;
  if (tracker) return { stage: 'searched', ballot: findTracker(unpackBundle(zip), tracker) };
  const addenda = task.addenda && (await fetchAddenda(task.addenda.url));
  const addendumKey = task.addenda?.publicKey;
  postMessage({ stage: 'counting' } satisfies AuditState);
  const onProgress = ({ done }: { done: number }): void => reportProgress('counting', done);
  return {
    stage: 'verified',
    verification: verifyBundle(zip, { publicKey, fingerprint, addenda, addendumKey, onProgress }),
  };
}

addEventListener('message', ({ data }: MessageEvent<AuditTask>) => {
  carryOut(data).then(
    (state) => postMessage(state),
    (error) => reportError(error),
  );
});
