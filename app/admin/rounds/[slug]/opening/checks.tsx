import { CircleCheck, TriangleAlert } from 'lucide-react';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextLink } from '@/components/ui/link';
import type { Check } from '@/lib/domain/lifecycle/opening-checklist';
import type { Round } from '@/lib/platform/db/models';
import { useFormats } from '@/lib/web/i18n/use-formats';

const isDoubt = ({ key }: Check): boolean => key.startsWith('doubts.');

export function Checks({ round, checks }: { round: Round; checks: readonly Check[] }): ReactNode {
  const t = useTranslations('admin.opening');
  const formats = useFormats();
  const deadline = round.votingClosesAt ? formats.dateTime(round.votingClosesAt) : '';
  const addressOf = (place: Check['place']): string =>
    place === 'city' ? '/admin/city' : `/admin/rounds/${round.slug}/${place}`;
  return (
    <ul className="space-y-3">
      {[...checks.filter(isDoubt), ...checks.filter((check) => !isDoubt(check))].map(
        (check, at) => (
          <li key={at} className="flex gap-3 [&>svg]:mt-0.5 [&>svg]:shrink-0">
            {isDoubt(check) ? (
              <TriangleAlert role="img" aria-label={t('doubt')} className="text-warning" />
            ) : (
              <CircleCheck role="img" aria-label={t('inOrder')} className="text-success" />
            )}
            <p className="min-w-0">
              {t(check.key, { deadline, ...check.values })}{' '}
              {isDoubt(check) && check.place && (
                <TextLink href={addressOf(check.place)}>{t(`places.${check.place}`)}</TextLink>
              )}
            </p>
          </li>
        ),
      )}
    </ul>
  );
}
