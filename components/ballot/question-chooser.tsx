import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { answerField, markField } from '@/lib/core/election/marks';
import { byQuestion } from '@/lib/core/election/questions';
import type { Marking } from './use-marking';

const OPTION =
  'flex cursor-pointer items-center gap-3 rounded-xl border-2 border-line p-3 hover:border-edge has-checked:border-accent has-checked:bg-accent-soft';
const RADIO = 'size-6 shrink-0 cursor-pointer';

export function QuestionChooser({ marking }: { marking: Marking }): ReactNode {
  const t = useTranslations('ballot.card');
  return (
    // The scroll margin keeps whatever has the focus clear of the summary bar.
    <ol className="min-w-0 grow space-y-4 max-lg:**:scroll-mb-52">
      {byQuestion(marking.ballotStyle.projects).map(([question, answers], at) => {
        const chosen = answers.find(({ id }) => marking.marks.has(id));
        return (
          <li key={question} className="rounded-2xl border-2 border-line bg-white p-4 shadow-card">
            <fieldset className="min-w-0">
              <legend>
                <h2 className="text-lg tracking-normal text-wrap wrap-anywhere sm:text-xl">
                  {question}
                </h2>
              </legend>
              <div className="mt-3 grid gap-2 sm:grid-cols-2">
                {answers.map((answer) => (
                  <label key={answer.id} className={OPTION}>
                    <input
                      type="radio"
                      name={answerField(at)}
                      value={markField(answer.id)}
                      checked={answer === chosen}
                      onChange={() => marking.toggle(answer)}
                      className={RADIO}
                    />
                    <span className="min-w-0 font-semibold">{answer.name}</span>
                  </label>
                ))}
              </div>
              <label className="mt-1 flex cursor-pointer items-center gap-3 px-3.5 py-2 text-muted">
                <input
                  type="radio"
                  name={answerField(at)}
                  value=""
                  checked={!chosen}
                  onChange={() => chosen && marking.toggle(chosen)}
                  className={RADIO}
                />
                {t('noAnswer')}
              </label>
            </fieldset>
          </li>
        );
      })}
    </ol>
  );
}
