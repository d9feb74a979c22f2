import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Badge } from '@/components/ui/badge';
import { formatsFor } from '@/lib/core/basics/locale-formats';
import type { FrozenSettings } from '@/lib/core/election/frozen-settings';
import { waysIn } from '@/lib/core/election/way-strength';

const TONES = { strong: 'success', moderate: 'warning', weak: 'danger' } as const;

/** How voters identify themselves, and how far each way can be trusted. */
export function WaysIn({ access }: { access: FrozenSettings['access'] }): ReactNode {
  const t = useTranslations('identity.strength');
  const formats = formatsFor(useLocale());
  const ways = waysIn(access);
  const { household, ages } = access;
  const day = ages ? formats.date(ages.on) : '';
  const notes = [
    ways.length > 1 && t('weakest'),
    household && t('household', { count: household }),
    ages?.min !== undefined && t('minAge', { age: ages.min, day }),
    ages?.max !== undefined && t('maxAge', { age: ages.max, day }),
    ages?.guardianUnder && t('guardian', { age: ages.guardianUnder, day }),
  ].filter((note) => typeof note === 'string');
  return (
    <div className="space-y-4">
      <ul className="space-y-4">
        {ways.map(({ way, strength }) => (
          <li key={way}>
            <p className="flex flex-wrap items-center gap-x-3 font-bold">
              {t(`ways.${way}.name`)}
              <Badge tone={TONES[strength]}>{t(`levels.${strength}`)}</Badge>
            </p>
            <p>{t(`ways.${way}.body`)}</p>
          </li>
        ))}
      </ul>
      {notes.length > 0 && <p className="text-muted">{notes.join(' ')}</p>}
    </div>
  );
}
