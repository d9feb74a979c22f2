'use client';

import clsx from 'clsx';
import dynamic from 'next/dynamic';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { PinMapProps } from './types';

const LeafletMap = dynamic(() => import('./leaflet-map'), { ssr: false });

/** Loads Leaflet once the map is about to come into view. Without JavaScript it is left out. */
export function PinMap({ className = 'h-96', ...props }: PinMapProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [wanted, setWanted] = useState(false);

  useEffect(() => {
    const observer = new IntersectionObserver(
      (entries) => entries.some((entry) => entry.isIntersecting) && setWanted(true),
      { rootMargin: '200px' },
    );
    if (frame.current) observer.observe(frame.current);
    return () => observer.disconnect();
  }, []);

  return (
    <div
      ref={frame}
      className={clsx(
        'isolate rounded-2xl border border-line bg-sunken noscript:hidden',
        className,
      )}
    >
      {wanted && <LeafletMap {...props} />}
    </div>
  );
}
