'use client';

import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '@/components/ui/button';
import { FormContext } from '@/components/ui/form-context';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { useFormAction } from '@/components/ui/use-form-action';
import { checkMarks, marksFrom } from '@/lib/core/election/marks';
import type { BallotStyle } from '@/lib/domain/ballots/ballot-style';
import type { FormAction } from '@/lib/web/actions/form-action';
import { BallotRules } from './ballot-rules';
import { CastFailure } from './cast-failure';
import { draftKey } from './draft-storage';
import { ProjectChooser } from './project-chooser';
import { Review } from './review';
import { Summary, useSummaryLine } from './summary';
import { useDraft } from './use-draft';
import { useMarking } from './use-marking';
import { useReviewStep } from './use-review-step';

interface BallotProps {
  ballotStyle: BallotStyle;
  /** Absent in the staff's preview, which keeps and casts nothing. */
  voting?: { action: FormAction; round: string; voterKey: string; replaces: boolean };
  eyebrow?: string;
  back?: { href: string; label: string };
  footer?: ReactNode;
  countingRules?: ReactNode;
}

const castNothing: FormAction = async () => ({});

/** One form in two steps, choosing and reviewing. Without JavaScript the server switches them. */
export function Ballot({
  ballotStyle,
  voting,
  eyebrow,
  back,
  footer,
  countingRules,
}: BallotProps): ReactNode {
  const t = useTranslations('ballot');
  const refusals = useTranslations('errors.codes');
  const { state, pending, post, send } = useFormAction(
    voting?.action ?? castNothing,
    t('review.unconfirmed'),
  );
  const posted = state.values ?? {};
  const key = voting && draftKey(voting.voterKey, ballotStyle.id);
  const { marks, nonce, restored, setMarks, takeOver } = useDraft(
    ballotStyle,
    key,
    marksFrom(posted, ballotStyle.projects),
  );
  const marking = useMarking(ballotStyle, marks, setMarks);
  const summaryLine = useSummaryLine(marking);
  const [seenState, setSeenState] = useState<object>();

  const checked = checkMarks(ballotStyle, marks, ballotStyle.currency);
  const problem = checked.ok ? undefined : refusals(checked.error.code, checked.error.values);
  const frame = useRef<HTMLDivElement>(null);
  const { reviewing, openReview, closeReview } = useReviewStep(
    checked.ok && posted.intent !== 'change',
    frame,
  );
  const scripted = nonce !== undefined;

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget, event.nativeEvent.submitter);
    const intent = data.get('intent');
    setSeenState(state);
    marking.dismissFeedback();
    if (intent === 'change') closeReview();
    else if (problem) marking.refuse(problem);
    else if (intent === 'cast') send(data);
    else openReview();
  }

  const title = reviewing ? t('review.title') : t(`choose.title.${ballotStyle.ballotType}`);
  const lead = reviewing ? (
    t('review.lead')
  ) : (
    <>
      <BallotRules ballotStyle={ballotStyle} scripted={scripted} />
      {countingRules}
    </>
  );
  return (
    <div ref={frame} className={reviewing ? 'mx-auto max-w-2xl' : undefined}>
      <div data-step-start tabIndex={-1}>
        {voting ? (
          <PageHeader
            eyebrow={eyebrow}
            title={title}
            lead={lead}
            back={reviewing ? undefined : back}
          />
        ) : (
          <div className="mb-6 space-y-2">
            <h2>{title}</h2>
            <div className="text-muted">{lead}</div>
          </div>
        )}
      </div>
      <FormContext value={{ state: {}, pending }}>
        <form
          ref={takeOver}
          action={post}
          onSubmit={submit}
          noValidate
          autoComplete="off"
          className="space-y-5"
        >
          <input type="hidden" name="round" value={voting?.round ?? ''} />
          <input type="hidden" name="voterKey" value={voting?.voterKey ?? ''} />
          <input type="hidden" name="budget" value={ballotStyle.id} />
          <input type="hidden" name="nonce" value={nonce ?? ''} />
          {state.error && state !== seenState && (
            <CastFailure message={state.error} offerReload={scripted} />
          )}
          {voting?.replaces && <Notice title={t('choose.voted')}>{t('choose.votedBody')}</Notice>}
          {restored && !reviewing && (
            <Notice tone="warning">
              {t('choose.restored')}{' '}
              <Button variant="quiet" size="small" onClick={marking.clear}>
                {t('choose.clear')}
              </Button>
            </Notice>
          )}
          {reviewing && (
            <Review
              marking={marking}
              scripted={scripted}
              problem={problem}
              canCast={Boolean(voting)}
            />
          )}
          {/* Hidden rather than removed, so that filters and open details are there on return. */}
          {(scripted || !reviewing) && (
            <fieldset
              role="none"
              hidden={reviewing}
              disabled={reviewing}
              className="flex flex-col gap-6 lg:flex-row-reverse lg:items-start lg:gap-8"
            >
              <Summary marking={marking} scripted={scripted} />
              <ProjectChooser marking={marking} scripted={scripted} />
            </fieldset>
          )}
        </form>
      </FormContext>
      <p role="status" className="sr-only">
        {marking.feedback && `${marking.feedback.text} ${summaryLine}`}
      </p>
      {footer && <div className="mt-10 text-center">{footer}</div>}
    </div>
  );
}
