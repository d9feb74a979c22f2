import type { ReactNode } from 'react';
import { methodOf } from '@/lib/core/explain/method-words';
import { useWords } from './use-words';
import type { BudgetViewProps } from './view';

export function Method(props: BudgetViewProps): ReactNode {
  const words = useWords(props.round);
  const { report } = props.budget;
  return methodOf(words, report).map((paragraph, at) => (
    <p key={at}>
      {at === 0 && <strong>{words.t(`rule.${report.method}`)}. </strong>}
      {paragraph}
    </p>
  ));
}
