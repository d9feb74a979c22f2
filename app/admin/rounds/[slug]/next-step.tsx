import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { LiveCount } from '@/components/admin/live-count';
import { ButtonLink, type ButtonLook } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { ClientMessages } from '@/components/ui/client-messages';
import { Confirm } from '@/components/ui/confirm';
import { TextArea } from '@/components/ui/fields';
import { Form, SubmitButton, type FormAction } from '@/components/ui/form';
import { Notice } from '@/components/ui/notice';
import { QueryProvider } from '@/components/ui/query-provider';
import { asksQuestions } from '@/lib/core/election/round-kind';
import type { RoundOverview } from '@/lib/domain/lifecycle/round-overview';
import { countProgress } from '@/lib/domain/results/count-progress';
import { awaitingAddendum } from '@/lib/domain/rounds/list-addenda';
import { sealsAt, takesBallots, takesPaper } from '@/lib/domain/rounds/phases';
import type { Actor } from '@/lib/platform/access/actor';
import { can, type Permission } from '@/lib/platform/access/permissions';
import { getFormats } from '@/lib/web/i18n/get-formats';
import type messages from '@/messages/en/admin.json';
import * as actions from './actions';

type Label = keyof typeof messages.buttons;

interface NextStepProps {
  actor: Actor;
  overview: RoundOverview;
}

/** What happens now, and the buttons that move the round on for those who may press them. */
export async function NextStep({ actor, overview }: NextStepProps): Promise<ReactNode> {
  const { round, next, waiting, unconfirmedBatches } = overview;
  const [t, formats] = [await getTranslations('admin'), await getFormats()];
  const runs = round.phase === 'counting' ? await countProgress(round.id) : [];
  const abandoned = round.phase === 'published' ? await awaitingAddendum(round.id) : [];
  const failed = runs.filter(({ status }) => status === 'failed').length;

  const link = (label: Label, tab: string, permission: Permission, primary = false): ReactNode =>
    can(actor, permission) && (
      <ButtonLink
        href={`/admin/rounds/${round.slug}/${tab}`}
        variant={primary ? 'primary' : 'secondary'}
      >
        {t(`buttons.${label}`)}
      </ButtonLink>
    );
  const form = (action: FormAction, button: ReactNode): ReactNode =>
    can(actor, 'round.manage') && (
      <Form
        action={action}
        hiddenValues={{ roundId: round.id }}
        className="space-y-3 has-[[open],[data-form-message]]:w-full"
      >
        {button}
      </Form>
    );
  const press = (label: Label, action: FormAction, look: ButtonLook = {}): ReactNode =>
    form(
      action,
      <SubmitButton variant="secondary" {...look}>
        {t(`buttons.${label}`)}
      </SubmitButton>,
    );
  const confirm = (
    step: 'openProposals' | 'closeVoting' | 'setAside' | 'publish',
    action: FormAction,
    warnings: readonly string[] = [],
    fields?: ReactNode,
  ): ReactNode =>
    form(
      action,
      <Confirm
        label={t(`buttons.${step}`)}
        variant={step === 'openProposals' ? 'primary' : 'secondary'}
        question={t(`confirm.${step}.question`)}
        confirmLabel={t(`confirm.${step}.yes`)}
      >
        {warnings.map((warning) => (
          <p key={warning} className="font-bold">
            {warning}
          </p>
        ))}
        <p>{t(`confirm.${step}.body`)}</p>
        {fields}
      </Confirm>,
    );
  const early =
    takesBallots(round) && round.votingClosesAt
      ? [t('confirm.closeVoting.early', { deadline: formats.dateTime(round.votingClosesAt) })]
      : [];
  const seal = sealsAt(round);
  if (seal && round.latePaperDays > 0 && takesPaper(round)) {
    early.push(t('confirm.closeVoting.earlyPaper', { deadline: formats.dateTime(seal) }));
  }
  const reason = early.length > 0 && (
    <TextArea
      name="reason"
      label={t('confirm.closeVoting.reason')}
      hint={t('confirm.closeVoting.reasonHint')}
      rows={3}
    />
  );
  const unconfirmed =
    unconfirmedBatches > 0 ? [t('overview.unconfirmed', { batches: unconfirmedBatches })] : [];

  const buttons: Record<typeof next, ReactNode> = {
    draft: asksQuestions(round) ? (
      <>
        {link('writeQuestions', 'questions', 'round.manage', overview.approved === 0)}
        {link('prepareVote', 'opening', 'round.manage', overview.approved > 0)}
      </>
    ) : (
      <>
        {confirm('openProposals', actions.openProposalsAction)}
        {link('addProjects', 'projects', 'project.review')}
        {link('prepareVote', 'opening', 'round.manage')}
      </>
    ),
    proposals: (
      <>
        {link('review', 'projects', 'project.review', true)}
        {press('closeProposals', actions.closeProposalsAction)}
        {link('prepareVote', 'opening', 'round.manage')}
      </>
    ),
    review: (
      <>
        {link('review', 'projects', 'project.review', waiting > 0)}
        {link('prepareVote', 'opening', 'round.manage', waiting === 0)}
        {press('reopenProposals', actions.openProposalsAction, { variant: 'quiet' })}
      </>
    ),
    voting: (
      <>
        {round.codeVoting && link('codes', 'voters/codes', 'voter.manage')}
        {link('enterPaper', 'paper', 'paper.enter')}
        {confirm('closeVoting', actions.closeVotingAction, [...early, ...unconfirmed], reason)}
      </>
    ),
    counting: press('cancelCount', actions.cancelCountAction),
    stopped: (
      <>
        {press('restartCount', actions.restartCountAction, { variant: 'primary' })}
        {failed > 0 && failed < runs.length && confirm('setAside', actions.setAsideAction)}
      </>
    ),
    counted: (
      <>
        {link('preview', 'results', 'result.preview', true)}
        {confirm('publish', actions.publishRoundAction)}
      </>
    ),
    published: (
      <>
        <ButtonLink href={`/rounds/${round.slug}/results`}>{t('buttons.seeResult')}</ButtonLink>
        {!asksQuestions(round) && link('postProgress', 'projects?status=funded', 'project.review')}
        {abandoned.length > 0 && link('addendum', 'addendum', 'round.manage')}
      </>
    ),
  };

  return (
    <Card as="section" aria-labelledby="next-step" className="space-y-4 border-2 border-accent!">
      <div aria-live="polite">
        <p className="text-sm font-bold text-accent">{t('overview.next')}</p>
        <h2 id="next-step">{t(`next.${next}.title`)}</h2>
        <p className="mt-1 max-w-2xl text-muted">{t(`next.${next}.body`, { waiting })}</p>
      </div>
      {unconfirmed.length > 0 && <Notice tone="warning">{unconfirmed}</Notice>}
      {round.phase === 'counting' && (
        <ClientMessages namespaces={['admin']}>
          <QueryProvider>
            <LiveCount slug={round.slug} runs={runs} />
          </QueryProvider>
        </ClientMessages>
      )}
      <div key={round.phase} className="flex flex-wrap items-start gap-3 empty:hidden">
        {buttons[next]}
      </div>
    </Card>
  );
}
