import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { Section } from '@/components/admin/section';
import { Select, TextField } from '@/components/ui/fields';
import { Form, SubmitButton } from '@/components/ui/form';
import { PageHeader } from '@/components/ui/page-header';
import { linkedBudgets } from '@/lib/domain/budgets/linked-budgets';
import { leftoverField, residentsField } from '@/lib/domain/budgets/set-leftovers';
import { isFrozen } from '@/lib/domain/rounds/phases';
import { titled } from '../../../titled';
import { requireRound, type RoundPageProps } from '../require-round';
import { setLeftoversAction } from './actions';
import { choiceOf, HIGHEST_TURNOUT } from './choices';

export const generateMetadata = titled('leftovers');

export default async function LeftoversPage({ params }: RoundPageProps): Promise<ReactNode> {
  const { round, home } = await requireRound(params, 'round.manage', '/leftovers');
  if (isFrozen(round) || round.kind !== 'budget') redirect(`${home}/budgets`);
  const t = await getTranslations('admin');
  const budgets = await linkedBudgets(round.id);
  const districts = budgets.filter(({ district }) => district);
  const byTurnout = { value: HIGHEST_TURNOUT, label: t('leftovers.highest') };
  const choicesFor = (giver: string): { value: string; label: string }[] => [
    { value: '', label: t('leftovers.keep') },
    ...(districts.length > 0 ? [byTurnout] : []),
    ...budgets
      .filter(({ id }) => id !== giver)
      .map(({ id, name }) => ({ value: id, label: t('leftovers.budget', { budget: name }) })),
  ];
  return (
    <div className="max-w-3xl">
      <PageHeader
        title={t('leftovers.title')}
        lead={t('leftovers.lead')}
        back={{ href: `${home}/budgets`, label: t('budgets.back') }}
      />
      <Form action={setLeftoversAction} hiddenValues={{ roundId: round.id }}>
        {budgets.map(({ id, name, leftover }) => (
          <div key={id}>
            <input type="hidden" name="budgets" value={id} />
            <Select
              name={leftoverField(id)}
              label={t('leftovers.to', { budget: name })}
              options={choicesFor(id)}
              defaultValue={choiceOf(leftover)}
            />
          </div>
        ))}
        {districts.length > 0 && (
          <Section title={t('leftovers.residentsTitle')} lead={t('leftovers.residentsLead')}>
            <div className="grid items-end gap-4 sm:grid-cols-2">
              {districts.map(({ id, name, residents }) => (
                <TextField
                  key={id}
                  name={residentsField(id)}
                  label={name}
                  inputMode="numeric"
                  autoComplete="off"
                  defaultValue={residents ?? ''}
                />
              ))}
            </div>
          </Section>
        )}
        <SubmitButton size="large">{t('leftovers.save')}</SubmitButton>
      </Form>
    </div>
  );
}
