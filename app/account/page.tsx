import { Download, Lightbulb } from 'lucide-react';
import type { Metadata } from 'next';
import { getTranslations } from 'next-intl/server';
import { redirect } from 'next/navigation';
import type { ReactNode } from 'react';
import { ProjectLines } from '@/components/projects/project-lines';
import { buttonClass, ButtonLink } from '@/components/ui/button';
import { Confirm } from '@/components/ui/confirm';
import { EmptyState } from '@/components/ui/empty-state';
import { Form } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { FinishButton } from '@/components/voting/shared-computer';
import { projectsEndorsedBy, proposalsBy } from '@/lib/domain/projects/view-project';
import { signInPath } from '@/lib/domain/rounds/paths';
import { can } from '@/lib/platform/access/permissions';
import { readQuery, type QueryPageProps } from '@/lib/web/http/search-params';
import { currentActor } from '@/lib/web/session/session';
import { deleteOwnAccount } from './actions';

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations('account'))('title') };
}

export default async function AccountPage({ searchParams }: QueryPageProps): Promise<ReactNode> {
  const t = await getTranslations('account');
  const query = await readQuery(searchParams);
  const actor = await currentActor();
  const { user } = actor;

  if (!user) {
    const isVoter = can(actor, 'ballot.cast');
    if (!isVoter && !query.deleted) redirect(signInPath('/account'));
    return (
      <div className="mx-auto max-w-2xl">
        <PageHeader
          title={t(isVoter ? 'voter.title' : 'deleted.title')}
          lead={t(isVoter ? 'voter.body' : 'deleted.body')}
        />
        <div className="flex flex-wrap gap-3">
          <ButtonLink href="/">{t('home')}</ButtonLink>
          {isVoter && <FinishButton label={t('signOut')} />}
        </div>
      </div>
    );
  }

  const [proposals, endorsed] = await Promise.all([
    proposalsBy(user.id),
    projectsEndorsedBy(user.id),
  ]);
  return (
    <div className="mx-auto max-w-2xl space-y-10">
      {query.saved && (
        <Notice tone="success" role="status" title={t('saved')}>
          {t('savedBody')}
        </Notice>
      )}
      <PageHeader
        title={t('title')}
        lead={t('signedInAs', { email: user.email })}
        actions={<FinishButton label={t('signOut')} />}
      />
      <section>
        <h2 className="mb-3">{t('proposals')}</h2>
        {proposals.length > 0 ? (
          <ProjectLines projects={proposals} isOwn />
        ) : (
          <EmptyState
            icon={<Lightbulb />}
            title={t('noProposals')}
            action={
              <ButtonLink href="/" variant="secondary">
                {t('home')}
              </ButtonLink>
            }
          />
        )}
      </section>
      {endorsed.length > 0 && (
        <section>
          <h2 className="mb-3">{t('endorsed')}</h2>
          <ProjectLines projects={endorsed} />
        </section>
      )}
      <section className="space-y-4">
        <h2>{t('data.title')}</h2>
        <p>{t('data.body')}</p>
        <a href="/account/export" download className={buttonClass({ variant: 'secondary' })}>
          <Download />
          {t('data.download')}
        </a>
        <Form action={deleteOwnAccount}>
          <Confirm
            variant="danger"
            label={t('delete.label')}
            question={t('delete.question')}
            confirmLabel={t('delete.confirm')}
          >
            <p>{t('delete.goes')}</p>
            <p>{t('delete.stays')}</p>
          </Confirm>
        </Form>
      </section>
    </div>
  );
}
