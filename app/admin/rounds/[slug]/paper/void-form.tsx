import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { RadioCards } from '@/components/ui/choices';
import { Confirm } from '@/components/ui/confirm';
import { Form } from '@/components/ui/form';
import { VOID_REASONS } from '@/lib/domain/paper/void-paper';
import type { Round } from '@/lib/platform/db/models';
import { voidBatchAction, voidPaperAction } from './actions';

interface VoidFormProps {
  round: Round;
  of: 'voter' | 'batch';
  id: string;
}

export function VoidForm({ round, of, id }: VoidFormProps): ReactNode {
  const t = useTranslations('paper.void');
  return (
    <Form
      action={of === 'voter' ? voidPaperAction : voidBatchAction}
      hiddenValues={{ slug: round.slug, roundId: round.id, id }}
    >
      <Confirm label={t(`${of}.label`)} question={t(`${of}.question`)} confirmLabel={t('yes')}>
        <p>{t(`${of}.body`)}</p>
        <RadioCards
          name="reason"
          label={t('reason')}
          hint={t('reasonHint')}
          options={VOID_REASONS.map((value) => ({ value, label: t(`reasons.${value}`) }))}
        />
      </Confirm>
    </Form>
  );
}
