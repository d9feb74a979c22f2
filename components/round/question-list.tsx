import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Card } from '@/components/ui/card';
import { TextLink } from '@/components/ui/link';

interface QuestionListProps {
  questions: readonly (readonly [string, readonly { id: string; name: string }[]])[];
  /** Where an answer leads, if anywhere. */
  hrefOf?: (answer: string) => string;
}

export function QuestionList({ questions, hrefOf }: QuestionListProps): ReactNode {
  const t = useTranslations('home.round');
  return (
    <section className="max-w-3xl">
      <h2 className="mb-5">{t('questions')}</h2>
      <ol className="space-y-3">
        {questions.map(([question, answers]) => (
          <Card as="li" key={question}>
            <h3 className="text-lg">{question}</h3>
            <ul className="mt-1 list-disc pl-5">
              {answers.map(({ id, name }) => (
                <li key={id}>{hrefOf ? <TextLink href={hrefOf(id)}>{name}</TextLink> : name}</li>
              ))}
            </ul>
          </Card>
        ))}
      </ol>
    </section>
  );
}
