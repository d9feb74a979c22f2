'use client';

import { useTranslations } from 'next-intl';
import { useMemo, useState, type ReactNode } from 'react';
import { PinMap } from '@/components/map/pin-map';
import type { MapTiles, Position } from '@/components/map/types';
import { Button } from '@/components/ui/button';
import { FieldLabel } from '@/components/ui/field-parts';

interface PinFieldProps {
  tiles: MapTiles | null;
  centre: Position | null;
  initial?: Position;
}

/** Nobody can place a pin on a blank map, so without tiles it only carries the saved one along. */
export function PinField({ tiles, centre, initial }: PinFieldProps): ReactNode {
  const t = useTranslations('propose.pin');
  const [position, setPosition] = useState(initial);
  const label = t('label');
  const pins = useMemo(
    () => (position ? [{ id: 'pin', label, ...position }] : []),
    [position, label],
  );
  return (
    <>
      <input type="hidden" name="latitude" value={position?.latitude ?? ''} />
      <input type="hidden" name="longitude" value={position?.longitude ?? ''} />
      {tiles && (
        <div className="noscript:hidden">
          <p className="font-bold">
            <FieldLabel label={label} optional />
          </p>
          <p className="mb-2 text-sm text-muted">{t('hint')}</p>
          <PinMap
            label={label}
            tiles={tiles}
            centre={centre}
            pins={pins}
            onPick={setPosition}
            className="h-80"
          />
          <div className="mt-1 flex min-h-10 items-center gap-2">
            <p role="status" className="text-sm font-semibold">
              {t(position ? 'placed' : 'none')}
            </p>
            {position && (
              <Button variant="quiet" size="small" onClick={() => setPosition(undefined)}>
                {t('remove')}
              </Button>
            )}
          </div>
        </div>
      )}
    </>
  );
}
