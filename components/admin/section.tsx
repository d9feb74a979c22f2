import { useId, type ReactNode } from 'react';
import { Card } from '@/components/ui/card';

interface SectionProps {
  title: ReactNode;
  lead?: ReactNode;
  children: ReactNode;
}

/** One titled part of a staff page or of a long form. */
export function Section({ title, lead, children }: SectionProps): ReactNode {
  const id = useId();
  return (
    <Card as="section" aria-labelledby={id} className="space-y-5">
      <div>
        <h2 id={id} className="text-xl">
          {title}
        </h2>
        {lead && <div className="mt-1 text-muted">{lead}</div>}
      </div>
      {children}
    </Card>
  );
}
