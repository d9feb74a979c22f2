import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { submitEstimate } from '@/app/rounds/[slug]/propose/actions';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { toAmount } from '@/lib/amounts';
import { publicBudgets } from '@/lib/budgets/public-budgets';
import { cityProfile } from '@/lib/city/profile';
import { latestPin } from '@/lib/projects/project-pins';
import { CostFields } from './cost-fields';
import { PinField } from './pin-field';
import { StepButtons, type StepProps } from './step-frame';

export async function CostStep({ round, project }: StepProps): Promise<ReactNode> {
  const t = await getTranslations('propose.cost');
  const { tiles } = await cityProfile();
  const budgets = await publicBudgets(round.id);
  const { proposedCost, latitude, longitude } = project;
  // A new draft only rests in the first budget; its author has yet to choose.
  const hasChosen =
    proposedCost !== null || project.budgetId !== budgets[0].id || budgets.length === 1;
  return (
    <Form action={submitEstimate} hiddenValues={{ round: round.slug, projectId: project.id }}>
      <CostFields
        budgets={budgets}
        currency={round.currency}
        budgetId={hasChosen ? project.budgetId : undefined}
        cost={proposedCost ? toAmount(proposedCost).replace(/\.00$/, '') : ''}
      />
      <TextField
        name="place"
        label={t('place')}
        hint={t('placeHint')}
        optional
        defaultValue={project.place}
      />
      <PinField
        tiles={tiles}
        centre={tiles && (await latestPin())}
        initial={latitude !== null && longitude !== null ? { latitude, longitude } : undefined}
      />
      <StepButtons project={project} />
    </Form>
  );
}
