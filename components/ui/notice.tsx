import clsx from 'clsx';
import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';

const TONES = {
  info: { Icon: Info, look: 'border-accent bg-accent-soft [&>svg]:text-accent' },
  success: { Icon: CircleCheck, look: 'border-success bg-success-soft [&>svg]:text-success' },
  warning: { Icon: TriangleAlert, look: 'border-sun bg-warning-soft [&>svg]:text-warning' },
  danger: { Icon: CircleAlert, look: 'border-danger bg-danger-soft [&>svg]:text-danger' },
};

interface NoticeProps extends Omit<ComponentProps<'div'>, 'title'> {
  tone?: keyof typeof TONES;
  title?: ReactNode;
}

export function Notice({
  tone = 'info',
  title,
  className,
  children,
  ...props
}: NoticeProps): ReactNode {
  const { Icon, look } = TONES[tone];
  return (
    <div className={clsx('flex gap-3 rounded-xl border-l-4 p-4', look, className)} {...props}>
      <Icon className="mt-px size-6 shrink-0" />
      <div className="min-w-0 grow space-y-1">
        {title && <p className="font-bold">{title}</p>}
        {children && <div className="space-y-1">{children}</div>}
      </div>
    </div>
  );
}
