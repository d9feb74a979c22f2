'use client';

import { useContext, useState, type ReactNode } from 'react';
import { Details } from '@/components/ui/details';
import { FormContext } from '@/components/ui/form-context';

interface AdvancedProps {
  summary: ReactNode;
  /** The names of the fields inside. It unfolds when one of them is refused. */
  fields: readonly string[];
  children: ReactNode;
}

export function Advanced({ summary, fields, children }: AdvancedProps): ReactNode {
  const { state } = useContext(FormContext);
  const [foldedAt, setFoldedAt] = useState<typeof state>();
  const [unfolded, setUnfolded] = useState(false);
  const refused = state !== foldedAt && fields.some((name) => state.fieldErrors?.[name]);
  return (
    <Details
      summary={summary}
      open={unfolded || refused}
      onToggle={({ currentTarget: { open } }) => {
        setUnfolded(open);
        if (!open) setFoldedAt(state);
      }}
    >
      {children}
    </Details>
  );
}
