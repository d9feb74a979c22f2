import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { TextField } from '@/components/ui/fields';
import { Form } from '@/components/ui/form';
import { toAmount } from '@/lib/core/election/amounts';
import { pickUnit } from '@/lib/core/election/round-kind';
import { publicBudgets } from '@/lib/domain/budgets/public-budgets';
import { cityProfile } from '@/lib/domain/city/profile';
import { latestPin } from '@/lib/domain/projects/project-pins';
import { submitEstimate } from './actions';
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
        round={pickUnit(round)}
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
