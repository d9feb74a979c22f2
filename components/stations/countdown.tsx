'use client';

import { useTranslations } from 'next-intl';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '@/components/ui/button';
import { STATION_FINISH_PATH, STATION_PATH } from '@/lib/domain/rounds/paths';

const IDLE_SECONDS = 180;
const WARNING_SECONDS = 30;
const AWAKE_EVERY_MS = 30_000;
const SIGNS_OF_USE = ['pointerdown', 'keydown', 'input', 'wheel', 'touchmove'];

// Loads a new document, so that nothing of this voter stays in the page's memory.
const finish = (): void => location.replace(STATION_FINISH_PATH);

/** Seconds until the station signs out, and a function that starts them again. */
function useCountdown(seconds: number): [number, () => void] {
  const since = useRef(0);
  const [left, setLeft] = useState(seconds);
  useEffect(() => {
    since.current = Date.now();
    // By the clock and not by ticks, as a tablet that sleeps has none.
    const timer = setInterval(() => {
      const now = seconds - Math.floor((Date.now() - since.current) / 1000);
      setLeft(Math.max(now, 0));
      if (now <= 0) finish();
    }, 1000);
    return () => clearInterval(timer);
  }, [seconds]);
  const [restart] = useState(() => () => {
    if (Date.now() - since.current < seconds * 1000) since.current = Date.now();
  });
  return [left, restart];
}

export function IdleCountdown(): ReactNode {
  const t = useTranslations('common.station');
  const [left, restart] = useCountdown(IDLE_SECONDS);
  useEffect(() => {
    let toldAt = Date.now();
    function onUse(): void {
      restart();
      if (Date.now() - toldAt < AWAKE_EVERY_MS) return;
      toldAt = Date.now();
      fetch(`${STATION_PATH}/awake`, { method: 'POST' }).then(
        ({ status }) => status === 401 && finish(),
        () => undefined,
      );
    }
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true, passive: true };
    for (const sign of SIGNS_OF_USE) addEventListener(sign, onUse, options);
    return () => listening.abort();
  }, [restart]);
  if (left > WARNING_SECONDS) return null;
  return (
    <div className="fixed inset-0 z-50 grid place-items-center bg-ink/70 p-4">
      <div className="max-w-md space-y-4 rounded-3xl bg-white p-6 text-center">
        <p role="alert" className="text-2xl font-bold">
          {t('stillThere')}
        </p>
        <p role="timer">{t('signsOut', { seconds: left })}</p>
        <Button size="large" onClick={restart}>
          {t('moreTime')}
        </Button>
      </div>
    </div>
  );
}

/** Touching the screen does not hold this one up; only its button does. */
export function FinalCountdown({ seconds }: { seconds: number }): ReactNode {
  const t = useTranslations('common.station');
  const [left, restart] = useCountdown(seconds);
  return (
    <>
      <p role="timer" className="w-full text-lg font-bold">
        {t('signsOut', { seconds: left })}
      </p>
      <Button variant="secondary" onClick={restart} className="noscript:hidden">
        {t('moreTime')}
      </Button>
    </>
  );
}
