'use client';

import clsx from 'clsx';
import NextLink, { useLinkStatus } from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { createPortal } from 'react-dom';

export type LinkProps = ComponentProps<typeof NextLink>;

/** Stands in for loading.tsx, which hides pages without JavaScript and answers 200 for a 404. */
function LoadingBar(): ReactNode {
  if (!useLinkStatus().pending) return null;
  return createPortal(
    <div aria-hidden className="fixed inset-x-0 top-0 z-50 h-1.5 animate-pulse bg-sun" />,
    document.body,
  );
}

/** Unstyled. Prefetching is off because every page is rendered on demand. */
export function Link({ children, ...props }: LinkProps): ReactNode {
  return (
    <NextLink prefetch={false} {...props}>
      {children}
      <LoadingBar />
    </NextLink>
  );
}

export function TextLink({ className, ...props }: LinkProps): ReactNode {
  return <Link className={clsx('link', className)} {...props} />;
}
