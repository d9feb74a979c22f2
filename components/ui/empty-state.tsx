import { Sprout } from 'lucide-react';
import type { ReactNode } from 'react';

interface EmptyStateProps {
  title: ReactNode;
  icon?: ReactNode;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({
  title,
  icon = <Sprout />,
  action,
  children,
}: EmptyStateProps): ReactNode {
  return (
    <div className="rounded-2xl border-2 border-dashed border-line px-5 py-10 text-center">
      <div className="mx-auto mb-4 grid size-14 place-items-center rounded-full bg-accent-soft text-accent *:size-7">
        {icon}
      </div>
      <p className="text-xl font-bold">{title}</p>
      {children && <div className="mx-auto mt-2 max-w-md text-muted">{children}</div>}
      {action && <div className="mt-5">{action}</div>}
    </div>
  );
}
