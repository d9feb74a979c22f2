import type { ReactNode } from 'react';
import { methodOf } from '@/lib/explain/method-words';
import { useWords } from './use-words';
import type { BudgetViewProps } from './view';

export function Method(props: BudgetViewProps): ReactNode {
  const words = useWords(props.round.currency);
  const { report } = props.budget;
  return methodOf(words, report).map((paragraph, at) => (
    <p key={at}>
      {at === 0 && <strong>{words.t(`rule.${report.method}`)}. </strong>}
      {paragraph}
    </p>
  ));
}
