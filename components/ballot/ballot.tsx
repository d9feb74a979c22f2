'use client';

import { ArrowLeft } from 'lucide-react';
import { useTranslations } from 'next-intl';
import { useRef, useState, type ReactNode, type SubmitEvent } from 'react';
import { Button } from '@/components/ui/button';
import { FormContext } from '@/components/ui/form-context';
import { Notice } from '@/components/ui/notice';
import { PageHeader } from '@/components/ui/page-header';
import { useFormAction } from '@/components/ui/use-form-action';
import { checkSitting, type Sitting } from '@/lib/core/election/check-sitting';
import { markField, marksFrom } from '@/lib/core/election/marks';
import { asksQuestions } from '@/lib/core/election/round-kind';
import type { BallotStyle } from '@/lib/domain/ballots/ballot-style';
import type { FormAction } from '@/lib/web/actions/form-action';
import { BallotRules } from './ballot-rules';
import { CastFailure } from './cast-failure';
import { postedStep } from './posted-step';
import { ProjectChooser } from './project-chooser';
import { QuestionChooser } from './question-chooser';
import { resume } from './resume';
import { Review } from './review';
import { Summary, useSummaryLine } from './summary';
import { useDraft } from './use-draft';
import { useMarkings } from './use-marking';
import { useSteps } from './use-steps';

interface BallotProps {
  sitting: Sitting<BallotStyle>;
  /** Absent in the staff's preview, which keeps and casts nothing. */
  voting?: {
    action: FormAction;
    round: string;
    voterKey: string;
    /** The fields of a form that was sent from before an upgrade. */
    unsent?: Record<string, string>;
  };
  eyebrow?: string;
  back?: { href: string; label: string };
  footer?: ReactNode;
  /** For each budget's id. */
  countingRules?: Readonly<Record<string, ReactNode>>;
}

const castNothing: FormAction = async () => ({});

/** One form with a step for each ballot and a review. Without JavaScript the server switches them. */
export function Ballot({
  sitting,
  voting,
  eyebrow,
  back,
  footer,
  countingRules,
}: BallotProps): ReactNode {
  const t = useTranslations('ballot');
  const refusals = useTranslations('errors.codes');
  const frame = useRef<HTMLDivElement>(null);
  const { state, pending, post, send } = useFormAction(
    voting?.action ?? castNothing,
    t('review.unconfirmed'),
    (data) => resume(voting!.round, data),
  );
  const { ballots } = sitting;
  const unsent = state.values ? undefined : voting?.unsent;
  const posted = unsent ? { values: unsent } : state;
  const { marks, nonce, restored, setMarks, takeOver } = useDraft(
    ballots,
    voting?.voterKey,
    marksFrom(
      posted.values ?? {},
      ballots.flatMap(({ projects }) => projects),
    ),
  );
  const { step, goTo, goBack } = useSteps(
    postedStep(posted, ballots.length),
    ballots.length,
    frame,
  );
  const reviewing = step === ballots.length;
  const shown = Math.min(step, ballots.length - 1);
  const ballotStyle = ballots[shown];
  const markings = useMarkings(sitting, marks, setMarks);
  const marking = markings[shown];
  const summaryLine = useSummaryLine(marking);
  const [seenState, setSeenState] = useState<object>();

  const checked = checkSitting(sitting, marks, step);
  const problem = checked.ok ? undefined : refusals(checked.error.code, checked.error.values);
  const scripted = nonce !== undefined;

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget, event.nativeEvent.submitter);
    const intent = data.get('intent');
    setSeenState(state);
    marking.dismissFeedback();
    if (data.has('goTo')) goTo(Number(data.get('goTo')));
    else if (intent === 'change') goBack();
    else if (problem) marking.refuse(problem);
    else if (intent === 'cast') send(data);
    else goTo(step + 1);
  }

  function clear(): void {
    setMarks(new Map());
    marking.announce(t('feedback.cleared'));
  }

  const hiddenFields = [
    ...Object.entries({ round: voting?.round, voterKey: voting?.voterKey, nonce, step }),
    ...ballots.map(({ id }) => ['budget', id] as const),
    ...sitting.replaces.map((id) => ['replaces', id] as const),
    ...[...marks]
      .filter(([project]) => reviewing || !marking.marks.has(project))
      .map(([project, mark]) => [markField(project), mark] as const),
  ];
  const isSeveral = ballots.length > 1;
  const title = reviewing
    ? t(isSeveral ? 'sitting.reviewTitle' : 'review.title')
    : t(`choose.title.${ballotStyle.ballotType}`);
  const lead = reviewing ? (
    t(isSeveral ? 'sitting.reviewLead' : 'review.lead')
  ) : (
    <>
      <BallotRules ballotStyle={ballotStyle} scripted={scripted} />
      {countingRules?.[ballotStyle.id]}
    </>
  );
  const place = { step: step + 1, count: ballots.length, budget: ballotStyle.name };
  return (
    <div ref={frame} className={reviewing ? 'mx-auto max-w-2xl' : undefined}>
      <div data-step-start tabIndex={-1}>
        {voting ? (
          <PageHeader
            eyebrow={isSeveral && !reviewing ? t('sitting.step', place) : eyebrow}
            title={title}
            lead={lead}
            back={step === 0 ? back : undefined}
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
          {hiddenFields.map(([name, value = ''], at) => (
            <input key={at} type="hidden" name={name} value={value} />
          ))}
          {state.error && state !== seenState && (
            <CastFailure message={state.error} offerReload={scripted} />
          )}
          {sitting.replaces.includes(ballotStyle.id) && !(isSeveral && reviewing) && (
            <Notice title={t('choose.voted')}>{t('choose.votedBody')}</Notice>
          )}
          {unsent && (
            <Notice tone="warning" role="alert">
              {t('review.upgraded')}
            </Notice>
          )}
          {restored && step === 0 && (
            <Notice tone="warning">
              {t('choose.restored')}{' '}
              <Button variant="quiet" size="small" onClick={clear}>
                {t('choose.clear')}
              </Button>
            </Notice>
          )}
          {reviewing && (
            <Review
              sitting={sitting}
              markings={markings}
              scripted={scripted}
              problem={problem}
              canCast={Boolean(voting)}
            />
          )}
          {/* Hidden rather than removed, so that filters and open details are there on return. */}
          {(scripted || !reviewing) && (
            <fieldset
              key={ballotStyle.id}
              role="none"
              hidden={reviewing}
              disabled={reviewing}
              className="flex flex-col gap-6 lg:flex-row-reverse lg:items-start lg:gap-8"
            >
              <Summary
                marking={marking}
                scripted={scripted}
                isLast={shown === ballots.length - 1}
              />
              {asksQuestions(ballotStyle) ? (
                <QuestionChooser marking={marking} />
              ) : (
                <ProjectChooser marking={marking} scripted={scripted} />
              )}
            </fieldset>
          )}
          {step > 0 && !reviewing && (
            <Button type="submit" name="intent" value="change" variant="secondary">
              <ArrowLeft />
              {t('sitting.previous')}
            </Button>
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
