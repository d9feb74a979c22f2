import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CheckboxGroup } from '@/components/admin/checkbox-group';
import { Section } from '@/components/admin/section';
import { Form, SubmitButton } from '@/components/ui/form';
import { TextLink } from '@/components/ui/link';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { RULE_TRAITS } from '@/lib/core/counting/catalog';
import { resolveOptions } from '@/lib/core/counting/resolve-options';
import { takesSubstitutes } from '@/lib/domain/budgets/check-budget';
import { approvedIn } from '@/lib/domain/budgets/list-budgets';
import { titled } from '../../../../../titled';
import { requireBudget, type BudgetPageProps } from '../require-budget';
import { setDivisibleAction } from './actions';
import { CapsSection } from './caps-section';
import { GroupSection } from './group-section';

export const generateMetadata = titled('groups');

export default async function GroupsPage({ params }: BudgetPageProps): Promise<ReactNode> {
  const { round, home, budget } = await requireBudget(params, 'change');
  const t = await getTranslations('admin');
  const options = resolveOptions(budget.ballotType, budget.options);
  const { rule, utility } = options;
  const approved = await approvedIn(budget.id);
  const choices = approved.map(({ id, name }) => ({ value: id, label: `${name} (#${id})` }));
  const budgetId = budget.id;
  const unavailable = (key: 'noLimits' | 'noSubstitutes' | 'noDivisible'): ReactNode => (
    <p className="text-muted">
      {t.rich(`groups.${key}`, {
        change: (text) => <TextLink href={`${home}/budgets/${budget.publicId}`}>{text}</TextLink>,
      })}
    </p>
  );

  return (
    <div className="max-w-3xl space-y-6">
      <PageHeader
        back={{ href: `${home}/budgets`, label: t('budgets.back') }}
        eyebrow={budget.name}
        title={t('titles.groups')}
        lead={t('groups.lead')}
      />
      {approved.length === 0 && <Notice tone="warning">{t('groups.noProjects')}</Notice>}
      {RULE_TRAITS[rule].takesLimits ? (
        <>
          <GroupSection
            {...{ budgetId, choices }}
            kind="exclusive"
            groups={options.exclusiveGroups.map((projects) => ({ projects }))}
          />
          <CapsSection
            budgetId={budgetId}
            currency={round.currency}
            categories={[...round.categories, ...approved.flatMap(({ categories }) => categories)]}
            caps={options.categoryCaps}
          />
          {takesSubstitutes(rule, utility) ? (
            <GroupSection
              {...{ budgetId, choices }}
              kind="substitute"
              groups={options.substituteGroups}
            />
          ) : (
            unavailable('noSubstitutes')
          )}
        </>
      ) : (
        unavailable('noLimits')
      )}
      {rule === 'gmes' ? (
        <Section title={t('groups.divisible.title')} lead={t('groups.divisible.lead')}>
          <Form action={setDivisibleAction} hiddenValues={{ budgetId }} className="space-y-4">
            <CheckboxGroup
              name="projects"
              label={t('groups.divisible.label')}
              options={choices}
              defaultValue={options.divisible}
            />
            <SubmitButton variant="secondary">{t('groups.divisible.save')}</SubmitButton>
          </Form>
        </Section>
      ) : (
        rule !== 'fres' && unavailable('noDivisible')
      )}
    </div>
  );
}
