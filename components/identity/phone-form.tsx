import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import type { DetailsPage } from '@/lib/domain/rounds/paths';
import type { Round } from '@/lib/platform/db/models';
import { requestSmsCode } from './actions';

/** The demo's round has sample codes, and sends nothing to this made-up number. */
const SAMPLE_PHONE = '06 12345678';

export function PhoneForm({ round, next }: { round: Round; next?: DetailsPage }): ReactNode {
  const t = useTranslations('identity.phone');
  return (
    <Form action={requestSmsCode} hiddenValues={{ round: round.slug, next }}>
      <TextField
        name="phone"
        type="tel"
        autoComplete="tel"
        label={t('label')}
        hint={t('hint')}
        defaultValue={round.sampleCodes.length > 0 ? SAMPLE_PHONE : undefined}
        inputClassName="max-w-80"
      />
      <SubmitButton size="large" className="max-sm:w-full">
        {t('send')}
      </SubmitButton>
    </Form>
  );
}
