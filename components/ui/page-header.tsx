import { ArrowLeft } from 'lucide-react';
import type { ReactNode } from 'react';
import { TextLink } from './link';

interface PageHeaderProps {
  title: ReactNode;
  /** A short line above the title, such as the round's name. */
  eyebrow?: ReactNode;
  lead?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
}

export function PageHeader({ title, eyebrow, lead, back, actions }: PageHeaderProps): ReactNode {
  return (
    <div className="mb-6 sm:mb-8">
      {back && (
        <TextLink
          href={back.href}
          className="mb-3 inline-flex items-center gap-1.5 py-1 print:hidden"
        >
          <ArrowLeft className="size-4 shrink-0" />
          {back.label}
        </TextLink>
      )}
      <div className="flex flex-wrap items-end justify-between gap-4">
        <div className="max-w-3xl min-w-0">
          {eyebrow && <div className="mb-1 font-bold text-accent">{eyebrow}</div>}
          <h1>{title}</h1>
          {lead && <div className="mt-3 text-lg text-muted">{lead}</div>}
        </div>
        {actions && <div className="flex flex-wrap gap-3 print:hidden">{actions}</div>}
      </div>
    </div>
  );
}
