'use client';

import { useRouter } from 'next/navigation';
import { useEffect, useTransition } from 'react';

const PAUSE_MS = 700;

/** Draws the page afresh for as long as it is shown. */
export function KeepFresh(): null {
  const router = useRouter();
  const [refreshing, startRefresh] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const timer = setInterval(() => startRefresh(() => router.refresh()), PAUSE_MS);
    return () => clearInterval(timer);
  }, [refreshing, router]);
  return null;
}
