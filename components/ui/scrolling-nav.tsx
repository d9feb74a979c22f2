'use client';

import { type ReactNode, useEffect, useRef } from 'react';

/** One row of links that scrolls sideways on a phone, with the current one in sight. */
export function ScrollingNav({
  label,
  children,
}: {
  label: string;
  children: ReactNode;
}): ReactNode {
  const nav = useRef<HTMLElement>(null);
  useEffect(() => {
    const current = nav.current?.querySelector('[aria-current]')?.getBoundingClientRect();
    if (current) nav.current!.scrollLeft += current.left + (current.width - innerWidth) / 2;
  });
  return (
    <nav
      ref={nav}
      aria-label={label}
      className="flex gap-2 *:shrink-0 max-sm:-mx-4 max-sm:scroll-px-10 max-sm:overflow-x-auto max-sm:mask-r-from-90% max-sm:py-1.5 max-sm:pr-10 max-sm:pl-4 sm:flex-wrap print:hidden"
    >
      {children}
    </nav>
  );
}
