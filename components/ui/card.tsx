import clsx from 'clsx';
import type { HTMLAttributes, ReactNode } from 'react';

interface CardProps extends HTMLAttributes<HTMLElement> {
  as?: 'div' | 'section' | 'article' | 'li' | 'aside';
}

export function Card({ as: Tag = 'div', className, ...props }: CardProps): ReactNode {
  return (
    <Tag
      className={clsx(
        'min-w-0 rounded-2xl border border-line bg-white p-4 shadow-card sm:p-6',
        className,
      )}
      {...props}
    />
  );
}
