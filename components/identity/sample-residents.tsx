import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { SAMPLE_RESIDENTS } from '@/lib/domain/identity/sample-residents';

/** The demo's register, to be typed into the form. */
export function SampleResidents(): ReactNode {
  const t = useTranslations('identity.details');
  return (
    <section className="rounded-2xl bg-warning-soft p-4 sm:p-6">
      <h2 className="text-xl">{t('samples')}</h2>
      <ul className="mt-2 space-y-1">
        {SAMPLE_RESIDENTS.map(({ documentNumber, surname }) => (
          <li key={documentNumber}>
            <span className="font-mono font-bold">{documentNumber}</span>, {surname}
          </li>
        ))}
      </ul>
    </section>
  );
}
